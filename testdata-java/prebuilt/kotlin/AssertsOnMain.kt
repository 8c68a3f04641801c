// An assertion says that this is the UI thread.
// expect: ui-blocking
package kt.assertsonmain

import android.os.Looper

fun pause() {
    assert(Looper.myLooper() == Looper.getMainLooper())
    Thread.sleep(5000) // !
}
