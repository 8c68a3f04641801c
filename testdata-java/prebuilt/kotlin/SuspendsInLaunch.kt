// A coroutine that suspends frees the UI thread for the task that it waits for.
// expect: none
package kt.suspendsinlaunch

import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.launch
import kotlinx.coroutines.withContext

class Repository(private val scope: CoroutineScope) {
    private var count = 0

    @Synchronized
    private fun bump() = ++count

    fun load() = scope.launch(Dispatchers.Main) {
        withContext(Dispatchers.IO) { withContext(Dispatchers.Main) { bump() } }
    }
}
