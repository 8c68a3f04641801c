// The task needs the lock that its waiter holds.
// expect: wait-deadlock
package kt.joinsfuture

import java.util.concurrent.CompletableFuture

class Counter {
    private var total = 0

    @Synchronized
    private fun add() = ++total

    @Synchronized
    fun run(): Int = CompletableFuture.supplyAsync { add() }.join()
}
