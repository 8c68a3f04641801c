// The acquisitions follow the declared order.
// expect: none
package rules.withdeclaredorder;

public class WithDeclaredOrder {
  private final Object session = new Object(), socket = new Object();
  private int n;

  public void send() { synchronized (session) { synchronized (socket) { n++; } } }
}
