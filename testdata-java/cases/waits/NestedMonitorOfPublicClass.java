// Others can signal their own slots, but only this class can signal its private one.
// expect: wait-deadlock
package waits.nestedmonitorofpublicclass;

public class NestedMonitorOfPublicClass {
  public static class Slot {
    private boolean isFull;

    public synchronized void take() throws InterruptedException {
      while (!isFull) wait(); // !
    }

    public synchronized void fill() {
      isFull = true;
      notifyAll();
    }
  }

  private final Slot reply = new Slot();

  public synchronized void await() throws InterruptedException { reply.take(); }

  public synchronized void onMessage() { reply.fill(); }
}
