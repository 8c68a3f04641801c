// A task that fails needs the lock before it gives its permit back.
// expect: wait-deadlock
package waits.taskslockonfailure;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Semaphore;

public class TasksLockOnFailure {
  private final Semaphore idle = new Semaphore(2);

  public synchronized void reconnect(OutputStream out) throws InterruptedException {
    idle.acquire(2);
    new Thread(() -> send(out)).start();
    new Thread(() -> ping(out)).start();
  }

  private void send(OutputStream out) {
    try { out.write(1); } catch (IOException e) { fail(); } finally { idle.release(); }
  }

  private void ping(OutputStream out) {
    try { out.flush(); } catch (IOException e) { fail(); } finally { idle.release(); }
  }

  private synchronized void fail() {}
}
