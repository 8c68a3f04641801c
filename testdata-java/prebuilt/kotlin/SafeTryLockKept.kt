// One return keeps a lock that a safe call has taken.
// expect: lock-leak
package kt.safetrylockkept

import java.util.concurrent.locks.ReentrantLock

class Counter(private val lock: ReentrantLock?) {
    private var count = 0

    fun add(step: Int) {
        if (lock?.tryLock() == true) {
            if (step == 0) return // !
            count += step
            lock.unlock()
        }
    }
}
