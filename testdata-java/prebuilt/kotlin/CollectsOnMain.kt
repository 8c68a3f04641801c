// A flow's collector uses the disk on the UI thread.
// expect: ui-io
package kt.collectsonmain

import java.io.File
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.Job
import kotlinx.coroutines.flow.StateFlow
import kotlinx.coroutines.launch

fun start(scope: CoroutineScope, job: Job, state: StateFlow<String>, file: File) {
    scope.launch(Dispatchers.Main + job) { state.collect { file.writeText(it) } }
}
