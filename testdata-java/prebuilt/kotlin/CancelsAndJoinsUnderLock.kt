// The job may be waiting for the monitor.
// expect: wait-deadlock
package kt.cancelsandjoinsunderlock

import kotlinx.coroutines.*

class Ticker {
    private var count = 0
    private var job: Job? = null

    @Synchronized
    private fun tick() = count++

    fun start() { job = GlobalScope.launch { while (isActive) tick() } }

    @Synchronized
    fun stop() = runBlocking { job?.cancelAndJoin() }
}
