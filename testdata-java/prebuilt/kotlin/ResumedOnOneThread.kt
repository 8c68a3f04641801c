// Both functions are started, and so resumed, on one thread.
// expect: none
package kt.resumedononethread

import kotlinx.coroutines.*

class Store {
    private val scope = CoroutineScope(Dispatchers.IO.limitedParallelism(1))
    private val keys = Any()
    private val values = Any()

    private suspend fun put() {
        delay(1)
        synchronized(keys) { synchronized(values) { println() } }
    }

    private suspend fun evict() = coroutineScope { synchronized(values) { synchronized(keys) { println() } } }

    fun start() {
        scope.launch { put() }
        scope.launch { evict() }
    }
}
