// The other side gives the permit back, and itself takes only the other one.
// expect: none
package itself.permitofotherside;

import java.util.concurrent.*;

public class PermitOfOtherSide {
  private final Semaphore empty = new Semaphore(1), full = new Semaphore(0);
  private int slot;

  public void putAll(int[] values) throws InterruptedException {
    for (int value : values) { empty.acquire(); slot = value; full.release(); }
  }

  public int take() throws InterruptedException {
    full.acquire();
    try { return slot; } finally { empty.release(); }
  }
}
