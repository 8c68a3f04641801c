// The child is launched in the outer coroutine, which is on a pool.
// expect: none
package kt.outerscopeonio

import java.io.File
import kotlinx.coroutines.*

fun clean(file: File) {
    GlobalScope.launch(Dispatchers.IO) {
        val outer = this
        withContext(Dispatchers.Main) { outer.launch { file.delete() } }
    }
}
