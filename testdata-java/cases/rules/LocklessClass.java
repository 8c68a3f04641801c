// @Lockless on a class covers a method that takes a lock inside the JDK.
// expect: lockless
package rules.locklessclass;

import com.facebook.infer.annotation.Lockless;

@Lockless
public class LocklessClass {
  private final StringBuffer trace = new StringBuffer();

  public void mark(String label) { trace.append(label); } // !
}
