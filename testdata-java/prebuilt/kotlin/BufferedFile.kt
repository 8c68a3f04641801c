// buffered() wraps a stream unless it is buffered already, and both lead to the disk.
// expect: ui-io
package kt.bufferedfile

import androidx.annotation.UiThread
import java.io.InputStream

class Preview(file: java.io.File) {
    private val input: InputStream = file.inputStream()

    @UiThread
    fun next() = input.buffered().read() // !
}
