// The children need the monitor on other threads.
// expect: wait-deadlock
package kt.awaitschildrenonpool

import kotlinx.coroutines.*

class Counter {
    private var count = 0

    @Synchronized
    private fun next() = count++

    @Synchronized
    fun all() = runBlocking { (1..4).map { async(Dispatchers.IO) { next() } }.awaitAll() }
}
