// launch with the I/O dispatcher, from the UI thread.
// expect: none
package kt.launchonio

import androidx.annotation.UiThread
import java.io.File
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.launch

class Trash(private val scope: CoroutineScope) {
    @UiThread
    fun empty(file: File) {
        scope.launch(Dispatchers.IO) { file.delete() }
    }
}
