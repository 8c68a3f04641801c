// launch with the main dispatcher.
// expect: ui-io
package kt.launchonmain

import androidx.annotation.UiThread
import java.io.File
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.launch

class Trash(private val scope: CoroutineScope) {
    @UiThread
    fun empty(file: File) {
        scope.launch(Dispatchers.Main) { file.delete() } // !
    }
}
