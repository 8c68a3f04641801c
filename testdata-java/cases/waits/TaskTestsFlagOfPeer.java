// The waiter sets its own flag, and the task tests its peer's.
// expect: wait-deadlock
package waits.tasktestsflagofpeer;

public class TaskTestsFlagOfPeer {
  private static final Object LOCK = new Object();
  private volatile boolean isClosing;

  private void notice() { if (!isClosing) synchronized (LOCK) {} }

  public void close(TaskTestsFlagOfPeer peer) throws InterruptedException {
    isClosing = true;
    Thread teller = new Thread(() -> peer.notice());
    teller.start();
    synchronized (LOCK) { teller.join(); }
  }
}
