// The lazy handler is on a background thread's looper.
// expect: none
package kt.lazyworkerhandler

import android.os.Handler
import android.os.HandlerThread

class Poller {
    private val handler by lazy { Handler(HandlerThread("poll").apply { start() }.looper) }

    fun poll() {
        handler.post { Thread.sleep(5000) }
    }
}
