// One field of the argument decides both the `lock` and the `unlock`.
// expect: none
package leaks.sameflagofrequest;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class SameFlagOfRequest {
  public static final class Request {
    public boolean isSoft, isOpen;
  }

  private final Lock lock = new ReentrantLock();

  public void commit(Request request, Runnable work) {
    try {
      if (!request.isSoft) lock.lock();
      work.run();
    } finally {
      if (!request.isSoft) lock.unlock();
    }
  }

  public void soften(Request request) { request.isSoft = request.isOpen = true; }
}
