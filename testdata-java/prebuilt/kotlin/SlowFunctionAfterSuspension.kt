// The function that the UI thread passes is slow.
// expect: ui-io
package kt.slowfunctionaftersuspension

import java.io.File
import kotlinx.coroutines.*

private suspend fun later(action: () -> Unit) {
    delay(10)
    action()
}

fun clean(file: File) {
    GlobalScope.launch(Dispatchers.Main) { later { file.delete() } }
    GlobalScope.launch(Dispatchers.IO) { later { file.readText() } }
}
