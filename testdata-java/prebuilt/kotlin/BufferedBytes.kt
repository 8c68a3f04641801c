// The buffered stream is in memory.
// expect: none
package kt.bufferedbytes

import androidx.annotation.UiThread
import java.io.InputStream

class Preview(bytes: ByteArray) {
    private val input: InputStream = bytes.inputStream()

    @UiThread
    fun next() = input.buffered().read()
}
