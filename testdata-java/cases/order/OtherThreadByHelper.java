// One way is for the owner's thread, and the other for the rest.
// expect: deadlock
package order.otherthreadbyhelper;

public class OtherThreadByHelper {
  private final Object source = new Object(), sink = new Object();
  private final Thread owner = Thread.currentThread();

  private boolean isOwner() { return Thread.currentThread() == owner; }

  public void push() { if (isOwner()) synchronized (source) { synchronized (sink) {} } }

  public void pull() { if (!isOwner()) synchronized (sink) { synchronized (source) {} } }
}
