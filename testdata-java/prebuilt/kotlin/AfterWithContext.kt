// After withContext the coroutine is back on the main dispatcher.
// expect: ui-io
package kt.afterwithcontext

import java.io.File
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.launch
import kotlinx.coroutines.withContext

class Export(private val scope: CoroutineScope) {
    fun start(folder: File) {
        scope.launch(Dispatchers.Main) {
            val made = withContext(Dispatchers.IO) { folder.mkdir() }
            if (!made) folder.delete() // !
        }
    }
}
