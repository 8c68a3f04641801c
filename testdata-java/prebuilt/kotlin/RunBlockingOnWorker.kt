// runBlocking on a thread of its own.
// expect: none
package kt.runblockingonworker

import android.app.Activity
import kotlin.concurrent.thread
import kotlinx.coroutines.delay
import kotlinx.coroutines.runBlocking

class Splash : Activity() {
    override fun onStart() {
        thread { runBlocking { delay(100) } }
    }
}
