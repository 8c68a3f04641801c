// A bound function reference runs where it is posted.
// expect: ui-blocking
package kt.postsreference

import android.os.Handler
import android.os.Looper

class Sync {
    private fun pause() = Thread.sleep(5000) // !

    private fun later(task: () -> Unit) {
        Handler(Looper.getMainLooper()).post { task() }
    }

    fun start() = later(this::pause)
}
