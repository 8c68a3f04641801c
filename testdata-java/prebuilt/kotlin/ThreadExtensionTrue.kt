// An extension finds the UI thread, which makes the call.
// expect: ui-io
package kt.threadextensiontrue

import android.os.Looper
import androidx.annotation.UiThread
import java.io.File

val Thread.isMain get() = this == Looper.getMainLooper().thread

@UiThread
fun discard(file: File) { if (Thread.currentThread().isMain) file.delete() }
