// An assertion is not expected to fail, so it is no way out with the lock.
// expect: none
package kt.assertsunderlock

import java.util.concurrent.locks.ReentrantLock

class Counter {
    private val lock = ReentrantLock()
    private var count = 0

    fun add(step: Int) {
        lock.lock()
        assert(step > 0)
        count += step
        lock.unlock()
    }
}
