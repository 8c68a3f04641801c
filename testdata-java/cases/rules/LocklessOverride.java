// An override of a @Lockless method takes an explicit lock.
// expect: lockless
package rules.locklessoverride;

import com.facebook.infer.annotation.Lockless;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LocklessOverride {
  public interface Probe { @Lockless void hit(); }

  public static final class Counter implements Probe {
    private final Lock lock = new ReentrantLock();
    private final AtomicLong hits = new AtomicLong();

    @Override public void hit() {
      lock.lock(); // !
      try { hits.incrementAndGet(); } finally { lock.unlock(); }
    }
  }
}
