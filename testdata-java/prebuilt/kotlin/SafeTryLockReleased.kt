// The lock is held only where the safe call gave true.
// expect: none
package kt.safetrylockreleased

import java.util.concurrent.locks.ReentrantLock

class Counter(private val lock: ReentrantLock?) {
    private var count = 0

    fun add(step: Int) {
        if (lock?.tryLock() == true) {
            count += step
            lock.unlock()
        }
    }
}
