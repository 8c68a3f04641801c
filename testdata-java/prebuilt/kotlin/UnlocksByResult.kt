// One of the two functions runs, and releases the lock.
// expect: none
// known-false-alarm: deadlock the tests of a Result are not linked
package kt.unlocksbyresult

import java.io.File

class Cache(private val file: File) {
    private val lock = java.util.concurrent.locks.ReentrantLock()
    private val log = Any()

    fun load() {
        lock.lock()
        runCatching { file.readText() }.onSuccess { lock.unlock() }.onFailure { lock.unlock() }
        synchronized(log) { println() }
    }

    fun report() = synchronized(log) { lock.lock(); lock.unlock() }
}
