// The future fails by itself after a second.
// expect: none
package kt.joinsfuturewithtimeout

import java.util.concurrent.CompletableFuture
import java.util.concurrent.TimeUnit

class Counter {
    private var total = 0

    @Synchronized
    private fun add() = ++total

    @Synchronized
    fun run(): Int = CompletableFuture.supplyAsync { add() }.orTimeout(1, TimeUnit.SECONDS).join()
}
