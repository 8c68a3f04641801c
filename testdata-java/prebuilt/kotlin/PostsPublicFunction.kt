// The null check of a public function does not keep its argument, so the task still runs where it is posted.
// expect: ui-blocking
package kt.postspublicfunction

import android.os.Handler
import android.os.Looper

object Tasks {
    fun later(task: Runnable) {
        Handler(Looper.getMainLooper()).post(task)
    }
}

fun refresh() = Tasks.later { Thread.sleep(5000) } // !
