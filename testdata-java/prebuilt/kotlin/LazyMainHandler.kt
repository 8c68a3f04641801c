// A handler that is made by lazy has the looper that its initialiser gives it.
// expect: ui-blocking
package kt.lazymainhandler

import android.os.Handler
import android.os.Looper

class Poller {
    private val handler by lazy { Handler(Looper.getMainLooper()) }

    fun poll() {
        handler.post { Thread.sleep(5000) } // !
    }
}
