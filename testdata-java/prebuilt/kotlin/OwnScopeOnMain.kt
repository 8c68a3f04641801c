// The class is a scope whose context has the main dispatcher.
// expect: ui-io
package kt.ownscopeonmain

import java.io.File
import kotlinx.coroutines.*

class Presenter : CoroutineScope {
    private val job = Job()
    override val coroutineContext get() = Dispatchers.Main + job

    fun clean(file: File) { launch { file.delete() } }
}
