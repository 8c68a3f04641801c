// The UI thread only tries the lock.
// expect: none
package starvation.uitrieslock;

import androidx.annotation.UiThread;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UiTriesLock {
  private final Lock catalog = new ReentrantLock();
  private String entry;

  public void download(Future<String> answer) throws Exception {
    catalog.lock();
    try { entry = answer.get(); } finally { catalog.unlock(); }
  }

  @UiThread
  public String entry() {
    if (!catalog.tryLock()) return null;
    try { return entry; } finally { catalog.unlock(); }
  }
}
