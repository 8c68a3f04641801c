// An override of a @Lockless method uses an atomic.
// expect: none
package rules.locklessatomic;

import com.facebook.infer.annotation.Lockless;
import java.util.concurrent.atomic.AtomicLong;

public class LocklessAtomic {
  public interface Probe { @Lockless void hit(); }

  public static final class Counter implements Probe {
    private final AtomicLong hits = new AtomicLong();

    @Override public void hit() {
      hits.incrementAndGet();
    }
  }
}
