// A `PrintWriter` keeps its failures to itself.
// expect: none
package leaks.printcannotthrow;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class PrintCannotThrow {
  private final Lock lock = new ReentrantLock();

  public void save(PrintWriter out, String text) throws IOException {
    lock.lock();
    out.println(text);
    lock.unlock();
  }
}
