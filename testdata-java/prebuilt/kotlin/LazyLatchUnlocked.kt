// The waiter on a lazy latch holds no lock.
// expect: none
package kt.lazylatchunlocked

import java.util.concurrent.CountDownLatch

class Startup {
    private val lock = Any()
    private val ready by lazy { CountDownLatch(1) }

    fun await() = ready.await()

    fun finish() = synchronized(lock) { ready.countDown() }
}
