// The children are awaited out of a list, under the lock that they need.
// expect: wait-deadlock
// known-miss: wait-deadlock an element of the list is not linked to its child
package kt.awaitslistofchildren

import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.async
import kotlinx.coroutines.runBlocking

class Counter {
    private var count = 0

    @Synchronized private fun tick() = count++

    @Synchronized fun tickAll() = runBlocking {
        (1..4).map { async(Dispatchers.IO) { tick() } }.forEach { it.await() }
    }
}
