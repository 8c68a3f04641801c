// One comparison decides both the lock and the unlock.
// expect: none
// flags: --confidence low
package leaks.samebounddecidesboth;

import java.util.concurrent.locks.ReentrantLock;

public class SameBoundDecidesBoth {
  private final ReentrantLock lock = new ReentrantLock();
  private int count;

  public void add(int writers) {
    if (writers > 1) lock.lock();
    count++;
    if (1 < writers) lock.unlock();
  }
}
