// @AnyThread on a method overrides its class's @UiThread.
// expect: deadlock
package threads.anythreadinuiclass;

import androidx.annotation.AnyThread;
import androidx.annotation.UiThread;

@UiThread
public class AnyThreadInUiClass {
  private final Object items = new Object(), selection = new Object();
  private int n;

  public void select() { synchronized (items) { synchronized (selection) { n++; } } } // !

  @AnyThread
  public void clear() { synchronized (selection) { synchronized (items) { n = 0; } } } // !
}
