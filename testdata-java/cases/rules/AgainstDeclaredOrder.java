// One acquisition against the declared order is a finding, with no other half of a cycle.
// expect: lock-level
package rules.againstdeclaredorder;

public class AgainstDeclaredOrder {
  private final Object session = new Object(), socket = new Object();
  private int n;

  public void send() { synchronized (socket) { synchronized (session) { n++; } } } // !
}
