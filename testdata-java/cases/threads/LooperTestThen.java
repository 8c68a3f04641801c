// The reversed pair runs only after a test for the main looper.
// expect: none
package threads.loopertestthen;

import android.os.Looper;
import androidx.annotation.UiThread;

public class LooperTestThen {
  private final Object frame = new Object(), scene = new Object();
  private int n;

  @UiThread
  public void draw() { synchronized (frame) { synchronized (scene) { n++; } } }

  public void invalidate() {
    if (!Looper.getMainLooper().isCurrentThread()) return;
    synchronized (scene) { synchronized (frame) { n--; } }
  }
}
