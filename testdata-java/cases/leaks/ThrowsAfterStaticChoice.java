// A choice by a static flag does not make the rest of the method rare.
// expect: lock-leak
package leaks.throwsafterstaticchoice;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ThrowsAfterStaticChoice {
  public static boolean isStrict;
  private final Lock lock = new ReentrantLock();

  public void add(int count) {
    int most = isStrict ? 2 : 5;
    lock.lock(); // !
    if (count > most) throw new IllegalStateException();
    lock.unlock();
  }
}
