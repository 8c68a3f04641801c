// The scope's dispatcher decides, and not its caller's thread.
// expect: none
package kt.launchinioscope

import androidx.annotation.UiThread
import java.io.File
import kotlinx.coroutines.*

class Cleaner {
    private val handler = CoroutineExceptionHandler { _, _ -> }
    private val scope = CoroutineScope(SupervisorJob() + Dispatchers.IO + handler)

    @UiThread
    fun clean(file: File) { scope.launch { file.delete() } }
}
