// The lock is held until use closes its token.
// expect: deadlock
package kt.useholdstoken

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
        gate.enter().use { count() } // !
    }

    @Synchronized
    fun rotate() = gate.enter().use { entries = 0 } // !

    @Synchronized
    private fun count() = entries++
}
