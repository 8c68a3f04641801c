// An exception for a bad argument leaves the lock held.
// expect: lock-leak
package kt.throwsunderlock

import java.util.concurrent.locks.ReentrantLock

class Counter {
    private val lock = ReentrantLock()
    private var count = 0

    fun add(step: Int) {
        lock.lock() // !
        require(step > 0)
        count += step
        lock.unlock()
    }
}
