// Both blocks run on the UI thread.
// expect: none
// known-false-alarm: deadlock a captured lambda counts as an entry point
package kt.blocksoflaunchhelper

import kotlinx.coroutines.*

class Store {
    private val scope = MainScope()
    private val keys = Any()
    private val values = Any()

    private fun launchSafely(block: suspend () -> Unit) = scope.launch { runCatching { block() } }

    fun put() { launchSafely { synchronized(keys) { synchronized(values) { println() } } } }

    fun evict() { launchSafely { synchronized(values) { synchronized(keys) { println() } } } }
}
