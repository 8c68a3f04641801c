// A method and its bridge break one promise.
// expect: lockless
package rules.locklessbehindbridge;

import com.facebook.infer.annotation.Lockless;

public class LocklessBehindBridge {
  public interface Source<T> { @Lockless T get(); }

  public static class Cached implements Source<String> {
    private String value;

    public synchronized String get() { return value; } // !
  }
}
