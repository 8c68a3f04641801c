// The reversed pair runs where the looper test has failed.
// expect: deadlock
package threads.loopertestelse;

import android.os.Looper;
import androidx.annotation.UiThread;

public class LooperTestElse {
  private final Object frame = new Object(), scene = new Object();
  private int n;

  @UiThread
  public void draw() { synchronized (frame) { synchronized (scene) { n++; } } } // !

  public void invalidate() {
    if (Looper.getMainLooper().isCurrentThread()) return;
    synchronized (scene) { synchronized (frame) { n--; } } // !
  }
}
