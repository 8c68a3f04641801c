// Two ends with different roles take their owner's locks in opposite orders.
// expect: deadlock
package order.endssharelocks;

public class EndsShareLocks {
  public enum Role { IN, OUT }

  private final Object source = new Object(), sink = new Object();
  public final End in = new End(Role.IN), out = new End(Role.OUT);

  public class End {
    private final Role role;

    private End(Role role) { this.role = role; }

    public void close() {
      if (role == Role.IN) synchronized (source) { synchronized (sink) {} }
      else synchronized (sink) { synchronized (source) {} }
    }
  }
}
