// runBlocking in a lifecycle method.
// expect: ui-blocking
package kt.runblockingonui

import android.app.Activity
import kotlinx.coroutines.delay
import kotlinx.coroutines.runBlocking

class Splash : Activity() {
    override fun onStart() {
        runBlocking { delay(100) } // !
    }
}
