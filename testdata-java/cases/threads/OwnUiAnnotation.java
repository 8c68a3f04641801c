// Thread annotations match by simple name, in any package.
// expect: none
package threads.ownuiannotation;

import androidx.annotation.UiThread;

public class OwnUiAnnotation {
  @interface MainThread {}

  private final Object session = new Object(), player = new Object();
  private int n;

  @UiThread
  public void play() { synchronized (session) { synchronized (player) { n++; } } }

  @MainThread
  public void remoteStop() { synchronized (player) { synchronized (session) { n--; } } }
}
