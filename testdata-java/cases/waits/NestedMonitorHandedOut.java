// Outside code can get the slot, and fill it with no lock held.
// expect: none
package waits.nestedmonitorhandedout;

public class NestedMonitorHandedOut {
  public static class Slot {
    private boolean isFull;

    public synchronized void take() throws InterruptedException {
      while (!isFull) wait();
    }

    public synchronized void fill() {
      isFull = true;
      notifyAll();
    }
  }

  private final Slot reply = new Slot();

  public Slot reply() { return reply; }

  public synchronized void await() throws InterruptedException { reply.take(); }

  public synchronized void onMessage() { reply.fill(); }
}
