// The dispatcher that is added decides the thread.
// expect: none
package kt.scopeplusinjecteddispatcher

import java.io.File
import kotlinx.coroutines.*

class Cleaner(extra: CoroutineDispatcher) {
    private val scope = MainScope() + extra

    fun clean(file: File) { scope.launch { file.delete() } }
}
