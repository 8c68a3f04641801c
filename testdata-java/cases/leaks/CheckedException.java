// A declared checked exception leaves with the lock held.
// expect: lock-leak
package leaks.checkedexception;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class CheckedException {
  private final Lock lock = new ReentrantLock();
  private int sent;

  public void send(int length) throws IOException {
    lock.lock(); // !
    transmit(length);
    lock.unlock();
  }

  private void transmit(int length) throws IOException {
    if (length < 0) throw new IOException("bad length");
    sent += length;
  }
}
