// `flush` is no helper, though its `unlock` is found a call nearer than its `lock`. So it can throw.
// expect: lock-leak
// flags: --confidence low
package leaks.callbetweenunevenhelpers;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class CallBetweenUnevenHelpers {
  private final Lock file = new ReentrantLock();
  private final Lock table = new ReentrantLock();

  private void lockFile() { file.lock(); }

  private void open() { lockFile(); }

  private void unlockFile() { file.unlock(); }

  private void flush(int pages) {
    open();
    try {
      System.out.println(pages);
    } finally {
      unlockFile();
    }
  }

  public void save() {
    table.lock();
    flush(1); // !
    table.unlock();
  }
}
