// `runBlocking` ends only after its child, which needs the monitor.
// expect: wait-deadlock
// known-miss: wait-deadlock a scope does not wait for its children
package kt.runblockingwaitsforchild

import kotlinx.coroutines.*

class Counter {
    private var count = 0

    @Synchronized
    private fun next() = count++

    @Synchronized
    fun step() { runBlocking { launch(Dispatchers.IO) { next() } } }
}
