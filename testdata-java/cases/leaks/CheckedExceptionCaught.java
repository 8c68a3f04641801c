// The checked exception is caught, and both paths unlock.
// expect: none
package leaks.checkedexceptioncaught;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class CheckedExceptionCaught {
  private final Lock lock = new ReentrantLock();
  private int sent;

  public void send(int length) {
    lock.lock();
    try { transmit(length); } catch (IOException e) { sent = 0; }
    lock.unlock();
  }

  private void transmit(int length) throws IOException {
    if (length < 0) throw new IOException("bad length");
    sent += length;
  }
}
