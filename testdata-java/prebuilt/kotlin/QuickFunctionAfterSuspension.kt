// Only the pool passes a slow function.
// expect: none
package kt.quickfunctionaftersuspension

import java.io.File
import kotlinx.coroutines.*

private suspend fun later(action: () -> Unit) {
    delay(10)
    action()
}

fun clean(file: File) {
    GlobalScope.launch(Dispatchers.Main) { later { file.name } }
    GlobalScope.launch(Dispatchers.IO) { later { file.readText() } }
}
