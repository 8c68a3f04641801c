// The mutex lets one block in at a time.
// expect: none
// known-false-alarm: deadlock a mutex is no lock
package kt.mutexasguard

import kotlinx.coroutines.*

class Store {
    private val mutex = kotlinx.coroutines.sync.Mutex()
    private val keys = Any()
    private val values = Any()

    private fun put() = synchronized(keys) { synchronized(values) { println() } }

    private fun evict() = synchronized(values) { synchronized(keys) { println() } }

    fun start() {
        GlobalScope.launch { mutex.lock(); try { put() } finally { mutex.unlock() } }
        GlobalScope.launch { mutex.lock(); try { evict() } finally { mutex.unlock() } }
    }
}
