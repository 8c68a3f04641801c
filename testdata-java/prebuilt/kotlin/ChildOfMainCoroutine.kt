// A child, and a context with no dispatcher, keep the thread.
// expect: ui-io
package kt.childofmaincoroutine

import java.io.File
import kotlinx.coroutines.*

class Cleaner {
    private val scope = MainScope()

    fun clean(file: File) {
        scope.launch {
            delay(1)
            launch { withContext(NonCancellable) { file.delete() } }
        }
    }
}
