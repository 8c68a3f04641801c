// The sum of contexts has the main dispatcher.
// expect: ui-io
package kt.launchinmainscope

import androidx.annotation.UiThread
import java.io.File
import kotlinx.coroutines.*

class Cleaner {
    private val handler = CoroutineExceptionHandler { _, _ -> }
    private val scope = CoroutineScope(SupervisorJob() + Dispatchers.Main + handler)

    @UiThread
    fun clean(file: File) { scope.launch { file.delete() } }
}
