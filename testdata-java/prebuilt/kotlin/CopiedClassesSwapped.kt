// Each lambda is compiled into a copy of a library's class, which keeps the library's file name.
// expect: deadlock
package kt.copiedclassesswapped

import java.util.Timer
import kotlin.concurrent.schedule

class Feed {
    private val items = Any()
    private val cursor = Any()
    private var version = 0

    fun refreshLater(timer: Timer) = timer.schedule(100) {
        synchronized(items) { // !
            synchronized(cursor) { version++ } // !
        }
    }

    fun sort(keys: List<Int>) = keys.sortedBy { key ->
        synchronized(cursor) { // !
            synchronized(items) { key + version } // !
        }
    }
}
