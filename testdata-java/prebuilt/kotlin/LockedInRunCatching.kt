// A return skips the `unlock` of a lock that `runCatching` has taken.
// expect: lock-leak
// known-miss: lock-leak the tests of a Result are not linked to its paths
package kt.lockedinruncatching

import java.util.concurrent.locks.ReentrantLock

class Counter {
    private val lock = ReentrantLock()
    var count = 0

    fun add() {
        if (runCatching { lock.lockInterruptibly() }.isFailure) return
        if (count > 9) return
        try {
            count++
        } finally {
            lock.unlock()
        }
    }
}
