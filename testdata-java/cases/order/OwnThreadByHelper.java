// A helper lets only one thread take either way.
// expect: none
package order.ownthreadbyhelper;

public class OwnThreadByHelper {
  private final Object source = new Object(), sink = new Object();
  private final Thread owner = Thread.currentThread();

  private boolean isOwner() { return Thread.currentThread() == owner; }

  public void push() { if (isOwner()) synchronized (source) { synchronized (sink) {} } }

  public void pull() { if (isOwner()) synchronized (sink) { synchronized (source) {} } }
}
