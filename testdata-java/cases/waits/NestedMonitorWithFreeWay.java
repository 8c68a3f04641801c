// The private slot is also filled with no lock held, through another of its methods.
// expect: none
package waits.nestedmonitorwithfreeway;

public class NestedMonitorWithFreeWay {
  public static class Slot {
    private boolean isFull;

    public synchronized void take() throws InterruptedException {
      while (!isFull) wait();
    }

    public synchronized void fill() {
      isFull = true;
      notifyAll();
    }

    public void cancel() { fill(); }
  }

  private final Slot reply = new Slot();

  public synchronized void await() throws InterruptedException { reply.take(); }

  public synchronized void onMessage() { reply.fill(); }

  public void cancel() { reply.cancel(); }
}
