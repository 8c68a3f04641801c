// The global scope is on a pool.
// expect: none
package kt.launchinglobalscope

import androidx.annotation.UiThread
import androidx.lifecycle.ViewModel
import java.io.File
import kotlinx.coroutines.*

class Model : ViewModel() {
    @UiThread
    fun clean(file: File) { GlobalScope.launch { file.delete() } }
}
