// One producer sometimes needs the lock, and the others queue behind it.
// expect: wait-deadlock
package waits.signallerbehindstuckone;

import java.util.concurrent.*;

public class SignallerBehindStuckOne {
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private final Object producers = new Object();
  private int dropped;

  private synchronized void drop() { dropped++; } // !

  public void add(String line) {
    synchronized (producers) { if (line.isEmpty()) drop(); }
    lines.add(line);
  }

  public synchronized String next() throws InterruptedException { return lines.take(); } // !
}
