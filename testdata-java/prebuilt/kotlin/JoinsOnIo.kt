// The function of a `joinToString` uses the disk in the background.
// expect: none
package kt.joinsonio

import java.io.File
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.Job
import kotlinx.coroutines.launch

fun start(scope: CoroutineScope, job: Job, file: File) {
    scope.launch(Dispatchers.IO + job) { println(listOf(file).joinToString { it.readText() }) }
}
