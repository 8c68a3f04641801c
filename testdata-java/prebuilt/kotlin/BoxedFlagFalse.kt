// The nullable flag is false, or left out.
// expect: none
package kt.boxedflagfalse

import androidx.annotation.UiThread
import java.io.File

class Store(private val file: File) {
    fun drop(isNow: Boolean? = null) { if (isNow == true) file.delete() }

    @UiThread
    fun stop() {
        drop()
        drop(false)
    }
}
