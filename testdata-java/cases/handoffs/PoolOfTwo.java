// Two tasks on a pool of two threads can meet.
// expect: deadlock
package handoffs.pooloftwo;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class PoolOfTwo {
  private final ExecutorService pool = Executors.newFixedThreadPool(2);
  private final Object albums = new Object(), photos = new Object();
  private int n;

  public void scan() { pool.execute(() -> { synchronized (albums) { synchronized (photos) { n++; } } }); } // !
  public void tag() { pool.submit(() -> { synchronized (photos) { synchronized (albums) { n--; } } }); } // !
}
