// The action runs in the scope that collects.
// expect: ui-io
package kt.flowlaunchedinmain

import java.io.File
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

class Cleaner(private val requests: Flow<File>) {
    private val scope = CoroutineScope(Dispatchers.Main)

    fun start() { requests.onEach { it.delete() }.launchIn(scope) }
}
