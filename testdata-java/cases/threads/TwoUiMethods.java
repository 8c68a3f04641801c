// Support-library annotations name the same UI thread as androidx's.
// expect: none
package threads.twouimethods;

import androidx.annotation.MainThread;

public class TwoUiMethods {
  private final Object tiles = new Object(), decoder = new Object();
  private int n;

  @android.support.annotation.UiThread
  public void load() { synchronized (tiles) { synchronized (decoder) { n++; } } }

  @MainThread
  public void recycle() { synchronized (decoder) { synchronized (tiles) { n--; } } }
}
