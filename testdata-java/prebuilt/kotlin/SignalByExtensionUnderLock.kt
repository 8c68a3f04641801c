// The only signal needs the waiter's monitor.
// expect: wait-deadlock
package kt.signalbyextensionunderlock

import java.util.concurrent.CountDownLatch

fun CountDownLatch.open() = countDown()

class Gate {
    private val latch = CountDownLatch(1)

    @Synchronized
    fun pass() = latch.await()

    @Synchronized
    fun allow() = latch.open()
}
