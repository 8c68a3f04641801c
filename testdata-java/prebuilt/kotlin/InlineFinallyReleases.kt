// Neither kotlinc's markers in a `finally` block nor the read locks that `write` takes back can throw.
// expect: none
// flags: --confidence low
package kt.inlinefinallyreleases

import java.util.concurrent.locks.Lock
import java.util.concurrent.locks.ReentrantReadWriteLock
import kotlin.concurrent.write

inline fun <T> guarded(lock: Lock, body: () -> T): T {
    lock.lock()
    try {
        return body()
    } finally {
        lock.unlock()
    }
}

class Index {
    private val lock = ReentrantReadWriteLock()

    fun update(change: Runnable) = lock.write { change.run() }
}
