// A sequence's stage uses the disk in the background.
// expect: none
package kt.mapsonio

import java.io.File
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.Job
import kotlinx.coroutines.launch

fun start(scope: CoroutineScope, job: Job, file: File) {
    scope.launch(Dispatchers.IO + job) { println(sequenceOf(file).map { it.readText() }.toList()) }
}
