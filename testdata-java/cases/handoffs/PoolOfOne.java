// Two tasks on a pool of one thread never meet.
// expect: none
package handoffs.poolofone;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class PoolOfOne {
  private final ExecutorService pool = Executors.newFixedThreadPool(1);
  private final Object albums = new Object(), photos = new Object();
  private int n;

  public void scan() { pool.execute(() -> { synchronized (albums) { synchronized (photos) { n++; } } }); }
  public void tag() { pool.submit(() -> { synchronized (photos) { synchronized (albums) { n--; } } }); }
}
