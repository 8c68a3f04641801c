// The children run on the thread that has the monitor.
// expect: none
package kt.awaitschildrenonownthread

import kotlinx.coroutines.*

class Counter {
    private var count = 0

    @Synchronized
    private fun next() = count++

    @Synchronized
    fun all() = runBlocking { (1..4).map { async { next() } }.awaitAll() }
}
