// An extension finds the UI thread, which skips the call.
// expect: none
package kt.threadextensionfalse

import android.os.Looper
import androidx.annotation.UiThread
import java.io.File

val Thread.isMain get() = this == Looper.getMainLooper().thread

@UiThread
fun discard(file: File) { if (!Thread.currentThread().isMain) file.delete() }
