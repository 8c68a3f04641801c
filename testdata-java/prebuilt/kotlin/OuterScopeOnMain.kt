// The child is launched in the outer coroutine, which is on the UI thread.
// expect: ui-io
package kt.outerscopeonmain

import java.io.File
import kotlinx.coroutines.*

fun clean(file: File) {
    GlobalScope.launch(Dispatchers.Main) {
        val outer = this
        withContext(Dispatchers.IO) { outer.launch { file.delete() } }
    }
}
