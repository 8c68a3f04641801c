// The `finally` block runs its caller's code before it unlocks.
// expect: lock-leak
// flags: --confidence low
package kt.inlinefinallythrowsfirst

import java.util.concurrent.locks.Lock

inline fun <T> guarded(lock: Lock, after: Runnable, body: () -> T): T {
    lock.lock() // !
    try {
        return body()
    } finally {
        after.run() // !
        lock.unlock()
    }
}
