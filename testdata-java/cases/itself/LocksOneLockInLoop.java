// Each turn of the loop takes the same lock.
// expect: self-deadlock
package itself.locksonelockinloop;

public class LocksOneLockInLoop {
  private final java.util.concurrent.locks.StampedLock lock = new java.util.concurrent.locks.StampedLock();

  public void reserve(long[] stamps) {
    for (int i = 0; i < stamps.length; i++) stamps[i] = lock.writeLock(); // !
  }
}
