// An owner has one end, whose role is final.
// expect: none
package order.oneendperowner;

public class OneEndPerOwner {
  public enum Role { IN, OUT }

  private final Object source = new Object(), sink = new Object();
  public final End only = new End(Role.valueOf(System.getProperty("role")));

  public class End {
    private final Role role;

    private End(Role role) { this.role = role; }

    public void close() {
      if (role == Role.IN) synchronized (source) { synchronized (sink) {} }
      else synchronized (sink) { synchronized (source) {} }
    }
  }
}
