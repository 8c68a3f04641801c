// Each turn of the loop takes another stripe.
// expect: none
package itself.lockseverystripe;

public class LocksEveryStripe {
  private final java.util.concurrent.locks.StampedLock[] stripes = new java.util.concurrent.locks.StampedLock[4];

  public void clear() {
    long[] stamps = lockAll();
    for (int i = 0; i < stamps.length; i++) stripes[i].unlockWrite(stamps[i]);
  }

  private long[] lockAll() {
    long[] stamps = new long[stripes.length];
    for (int i = 0; i < stripes.length; i++) stamps[i] = stripes[i].writeLock();
    return stamps;
  }
}
