// A task gives its permit back before it needs the lock.
// expect: none
package waits.taskslockafterrelease;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Semaphore;

public class TasksLockAfterRelease {
  private final Semaphore idle = new Semaphore(2);

  public synchronized void reconnect(OutputStream out) throws InterruptedException {
    idle.acquire(2);
    new Thread(() -> send(out)).start();
    new Thread(() -> ping(out)).start();
  }

  private void send(OutputStream out) {
    try { try { out.write(1); } finally { idle.release(); } } catch (IOException e) { fail(); }
  }

  private void ping(OutputStream out) {
    try { try { out.flush(); } finally { idle.release(); } } catch (IOException e) { fail(); }
  }

  private synchronized void fail() {}
}
