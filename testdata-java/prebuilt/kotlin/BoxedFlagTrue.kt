// The nullable flag is true.
// expect: ui-io
package kt.boxedflagtrue

import androidx.annotation.UiThread
import java.io.File

class Store(private val file: File) {
    fun drop(isNow: Boolean? = null) { if (isNow == true) file.delete() }

    @UiThread
    fun stop() {
        drop()
        drop(true)
    }
}
