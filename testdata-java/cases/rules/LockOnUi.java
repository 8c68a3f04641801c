// The UI thread takes a lock. Infer's name for the rule turns it on.
// expect: ui-lock
// flags: --enable LOCK_ON_UI_THREAD
package rules.lockonui;

import androidx.annotation.UiThread;

public class LockOnUi {
  private final Object badge = new Object();
  private int unread;

  @UiThread
  public int unread() { synchronized (badge) { return unread; } } // !
}
