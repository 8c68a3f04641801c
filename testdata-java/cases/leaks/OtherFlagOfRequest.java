// The `unlock` needs a second field too.
// expect: lock-leak
package leaks.otherflagofrequest;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class OtherFlagOfRequest {
  public static final class Request {
    public boolean isSoft, isOpen;
  }

  private final Lock lock = new ReentrantLock();

  public void commit(Request request, Runnable work) {
    try {
      if (!request.isSoft) lock.lock(); // !
      work.run();
    } finally {
      if (!request.isSoft && request.isOpen) lock.unlock();
    }
  }

  public void soften(Request request) { request.isSoft = request.isOpen = true; }
}
