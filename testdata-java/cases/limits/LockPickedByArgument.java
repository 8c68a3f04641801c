// The caller decides which lock the method returns.
// expect: deadlock
// known-miss: deadlock a method that can return several objects is not seen through
package limits.lockpickedbyargument;

public class LockPickedByArgument {
  private final Object users = new Object();
  private final Object orders = new Object();

  private Object lockFor(boolean isUsers) { return isUsers ? users : orders; }

  public void add(boolean isUsers) { synchronized (lockFor(isUsers)) { synchronized (this) {} } }

  public synchronized void cancel() { synchronized (users) {} }
}
