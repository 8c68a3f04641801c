// A sequence's stage uses the disk on the UI thread.
// expect: ui-io
package kt.mapsonmain

import java.io.File
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.Job
import kotlinx.coroutines.launch

fun start(scope: CoroutineScope, job: Job, file: File) {
    scope.launch(Dispatchers.Main + job) { println(sequenceOf(file).map { it.readText() }.toList()) }
}
