// The child keeps its parent's pool.
// expect: none
package kt.childofiocoroutine

import java.io.File
import kotlinx.coroutines.*

class Cleaner {
    private val scope = MainScope()

    fun clean(file: File) {
        scope.launch(Dispatchers.IO) {
            delay(1)
            launch { withContext(NonCancellable) { file.delete() } }
        }
    }
}
