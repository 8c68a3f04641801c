// use has closed the token when the monitor is taken.
// expect: none
package kt.useclosestoken

import java.io.Closeable
import java.util.concurrent.locks.ReentrantLock

private class Gate : Closeable {
    private val lock = ReentrantLock()

    fun enter(): Gate {
        lock.lock()
        return this
    }

    override fun close() = lock.unlock()
}

class Journal {
    private val gate = Gate()
    private var entries = 0

    fun append() {
        gate.enter().use { entries++ }
        count()
    }

    @Synchronized
    fun rotate() = gate.enter().use { entries = 0 }

    @Synchronized
    private fun count() = entries++
}
