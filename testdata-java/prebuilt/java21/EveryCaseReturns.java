// The exception that the compiler adds behind a switch with every case is no way out.
// expect: none
package java21.everycasereturns;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class EveryCaseReturns {
  enum Unit { KM, MILE }

  private final Lock lock = new ReentrantLock();
  private int factor;

  public void set(Unit unit) {
    lock.lock();
    factor = switch (unit) {
      case KM -> 10;
      case MILE -> 16;
    };
    lock.unlock();
  }
}
