// No lock is held while the job ends.
// expect: none
package kt.cancelsandjoinsunlocked

import kotlinx.coroutines.*

class Ticker {
    private var count = 0
    private var job: Job? = null

    @Synchronized
    private fun tick() = count++

    fun start() { job = GlobalScope.launch { while (isActive) tick() } }

    fun stop() = runBlocking { job?.cancelAndJoin() }
}
