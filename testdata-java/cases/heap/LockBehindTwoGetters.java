// Whichever queue it is, its mutex is the lock that its own method takes.
// expect: none
package heap.lockbehindtwogetters;

public class LockBehindTwoGetters {
  public interface Queue { Object mutex(); void stop(); }

  public static class Fifo implements Queue {
    private final Object mutex = new Object();

    @Override public Object mutex() { return mutex; }

    @Override public void stop() { synchronized (mutex) {} }
  }

  public static class Ranked implements Queue {
    private final Object mutex = new Object();

    @Override public Object mutex() { return mutex; }

    @Override public void stop() { synchronized (mutex) {} }
  }

  private final Object delivered = new Object();
  private Queue queue;

  public void use(Queue queue) { this.queue = queue; }

  public void rollBack() { synchronized (queue.mutex()) { synchronized (delivered) { queue.stop(); } } }
}
