// That scope is on a pool.
// expect: none
package kt.flowlaunchedinio

import java.io.File
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

class Cleaner(private val requests: Flow<File>) {
    private val scope = CoroutineScope(Dispatchers.IO)

    fun start() { requests.onEach { it.delete() }.launchIn(scope) }
}
