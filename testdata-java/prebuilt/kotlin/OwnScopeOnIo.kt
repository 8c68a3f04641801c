// The class is a scope whose context has a pool.
// expect: none
package kt.ownscopeonio

import java.io.File
import kotlinx.coroutines.*

class Presenter : CoroutineScope {
    private val job = Job()
    override val coroutineContext get() = Dispatchers.IO + job

    fun clean(file: File) { launch { file.delete() } }
}
