// A latch that is made by lazy is one object for the waiter and the signaller.
// expect: wait-deadlock
package kt.lazylatchunderlock

import java.util.concurrent.CountDownLatch

class Startup {
    private val lock = Any()
    private val ready by lazy { CountDownLatch(1) }

    fun await() = synchronized(lock) { ready.await() } // !

    fun finish() = synchronized(lock) { ready.countDown() } // !
}
