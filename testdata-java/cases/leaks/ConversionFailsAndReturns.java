// A failed conversion leaves the read lock held.
// expect: lock-leak
package leaks.conversionfailsandreturns;

import java.util.concurrent.locks.StampedLock;

public class ConversionFailsAndReturns {
  private final StampedLock lock = new StampedLock();
  private double value;

  public void set(double given) {
    long read = lock.readLock(); // !
    long write = lock.tryConvertToWriteLock(read);
    if (write == 0L) return;
    value = given;
    lock.unlockWrite(write);
  }
}
