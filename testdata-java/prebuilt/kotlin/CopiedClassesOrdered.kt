// Both lambdas take the locks in one order.
// expect: none
package kt.copiedclassesordered

import java.util.Timer
import kotlin.concurrent.schedule

class Feed {
    private val items = Any()
    private val cursor = Any()
    private var version = 0

    fun refreshLater(timer: Timer) = timer.schedule(100) {
        synchronized(items) {
            synchronized(cursor) { version++ }
        }
    }

    fun sort(keys: List<Int>) = keys.sortedBy { key ->
        synchronized(items) {
            synchronized(cursor) { key + version }
        }
    }
}
