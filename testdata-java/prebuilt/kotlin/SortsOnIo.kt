// The key of a sort uses the disk in the background.
// expect: none
package kt.sortsonio

import java.io.File
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.Job
import kotlinx.coroutines.launch

fun start(scope: CoroutineScope, job: Job, file: File) {
    scope.launch(Dispatchers.IO + job) { println(listOf(file).sortedBy { it.length() }) }
}
