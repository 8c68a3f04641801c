// @UiThread on the class covers every method.
// expect: none
package threads.uiclass;

import androidx.annotation.UiThread;

@UiThread
public class UiClass {
  private final Object items = new Object(), selection = new Object();
  private int n;

  public void select() { synchronized (items) { synchronized (selection) { n++; } } }
  public void clear() { synchronized (selection) { synchronized (items) { n = 0; } } }
}
