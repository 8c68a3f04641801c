// The UI thread wants a lock that an unannotated method holds while it waits.
// expect: ui-starvation
package starvation.uilocks;

import androidx.annotation.UiThread;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UiLocks {
  private final Lock catalog = new ReentrantLock();
  private String entry;

  public void download(Future<String> answer) throws Exception {
    catalog.lock();
    try { entry = answer.get(); } finally { catalog.unlock(); } // !
  }

  @UiThread
  public String entry() {
    catalog.lock(); // !
    try { return entry; } finally { catalog.unlock(); }
  }
}
