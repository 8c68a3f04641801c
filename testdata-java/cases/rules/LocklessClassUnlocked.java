// A @Lockless class uses a builder that takes no lock.
// expect: none
package rules.locklessclassunlocked;

import com.facebook.infer.annotation.Lockless;

@Lockless
public class LocklessClassUnlocked {
  private final StringBuilder trace = new StringBuilder();

  public void mark(String label) { trace.append(label); }
}
