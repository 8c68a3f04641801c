// `runBlocking` keeps the lock while its block waits for a task that needs it.
// expect: wait-deadlock
package kt.suspendsinrunblocking

import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withContext

class Repository {
    private var count = 0

    @Synchronized
    private fun bump() = ++count // !

    @Synchronized
    fun load() = runBlocking { withContext(Dispatchers.IO) { bump() } } // !
}
