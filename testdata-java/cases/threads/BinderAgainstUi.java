// A Binder thread runs beside the UI thread.
// expect: deadlock
package threads.binderagainstui;

import androidx.annotation.BinderThread;
import androidx.annotation.UiThread;

public class BinderAgainstUi {
  private final Object session = new Object(), player = new Object();
  private int n;

  @UiThread
  public void play() { synchronized (session) { synchronized (player) { n++; } } } // !

  @BinderThread
  public void remoteStop() { synchronized (player) { synchronized (session) { n--; } } } // !
}
