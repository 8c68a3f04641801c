// The early return does not get to the test of the stamp.
// expect: lock-leak
package leaks.returnsbeforestamptest;

import java.util.concurrent.locks.*;

public class ReturnsBeforeStampTest {
  private final StampedLock lock = new StampedLock();
  private int x;

  public void set(int value) {
    long stamp = lock.writeLock(); // !
    if (value < 0) return; // !
    x = value;
    if (stamp != 0) lock.unlockWrite(stamp);
  }
}
