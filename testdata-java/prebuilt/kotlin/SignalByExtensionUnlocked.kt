// One signal, through an extension, needs no lock.
// expect: none
package kt.signalbyextensionunlocked

import java.util.concurrent.CountDownLatch

fun CountDownLatch.open() = countDown()

class Gate {
    private val latch = CountDownLatch(1)

    @Synchronized
    fun pass() = latch.await()

    @Synchronized
    fun allow() = latch.countDown()

    fun cancel() = latch.open()
}
