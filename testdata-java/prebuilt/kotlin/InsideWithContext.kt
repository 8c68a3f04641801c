// withContext takes the disk access off the main dispatcher.
// expect: none
package kt.insidewithcontext

import java.io.File
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.launch
import kotlinx.coroutines.withContext

class Export(private val scope: CoroutineScope) {
    fun start(folder: File) {
        scope.launch(Dispatchers.Main) {
            val made = withContext(Dispatchers.IO) { folder.mkdir() }
            if (!made) println(folder.name)
        }
    }
}
