// A handler names no thread, so the scope's stays.
// expect: ui-io
package kt.scopeplusinjectedhandler

import java.io.File
import kotlinx.coroutines.*

class Cleaner(extra: CoroutineExceptionHandler) {
    private val scope = MainScope() + extra

    fun clean(file: File) { scope.launch { file.delete() } }
}
