// After the `delay`, the block goes on on the timer's thread.
// expect: none
// known-false-alarm: ui-io an unconfined block counts as its starter's throughout
package kt.unconfinedafterdelay

import android.app.Activity
import java.io.File
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch

class Screen : Activity() {
    override fun onStop() {
        CoroutineScope(Dispatchers.Unconfined).launch {
            delay(100)
            File("cache").delete()
        }
    }
}
