// An assertion says that this is not the UI thread.
// expect: none
package kt.assertsoffmain

import android.os.Looper

fun pause() {
    assert(Looper.myLooper() != Looper.getMainLooper())
    Thread.sleep(5000)
}
