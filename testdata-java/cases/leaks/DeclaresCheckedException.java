// A checked exception leaves with the lock held.
// expect: lock-leak
package leaks.declarescheckedexception;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class DeclaresCheckedException {
  static class Failure extends Exception {}

  private final Lock lock = new ReentrantLock();
  public volatile boolean broken;

  public void open() throws Failure {
    lock.lock();
    load();
    lock.unlock();
  }

  private void load() throws Failure { if (broken) throw new Failure(); }
}
