// An exception is not checked just because it is declared.
// expect: none
package leaks.declaresuncheckedexception;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class DeclaresUncheckedException {
  static class Failure extends RuntimeException {}

  private final Lock lock = new ReentrantLock();
  public volatile boolean broken;

  public void open() throws Failure {
    lock.lock();
    load();
    lock.unlock();
  }

  private void load() throws Failure { if (broken) throw new Failure(); }
}
