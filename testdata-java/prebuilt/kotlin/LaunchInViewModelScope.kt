// A view model's scope is on the UI thread.
// expect: ui-io
package kt.launchinviewmodelscope

import androidx.annotation.UiThread
import androidx.lifecycle.ViewModel
import androidx.lifecycle.ViewModelKt
import java.io.File
import kotlinx.coroutines.*

class Model : ViewModel() {
    @UiThread
    fun clean(file: File) { ViewModelKt.getViewModelScope<CoroutineScope>(this).launch { file.delete() } }
}
