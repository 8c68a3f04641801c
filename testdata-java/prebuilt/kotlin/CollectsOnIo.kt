// A flow's collector uses the disk in the background.
// expect: none
package kt.collectsonio

import java.io.File
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.Job
import kotlinx.coroutines.flow.StateFlow
import kotlinx.coroutines.launch

fun start(scope: CoroutineScope, job: Job, state: StateFlow<String>, file: File) {
    scope.launch(Dispatchers.IO + job) { state.collect { file.writeText(it) } }
}
