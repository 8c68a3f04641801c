// withContext moves a sleep to the main dispatcher.
// expect: ui-blocking
package kt.withcontextmain

import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.withContext

suspend fun flash() = withContext(Dispatchers.Main) { Thread.sleep(50) } // !
