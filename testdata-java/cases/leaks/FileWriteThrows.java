// A failed write leaves with the lock held.
// expect: lock-leak
package leaks.filewritethrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FileWriteThrows {
  private final Lock lock = new ReentrantLock();

  public void save(Path file, byte[] bytes) throws IOException {
    lock.lock();
    Files.write(file, bytes); // !
    lock.unlock();
  }
}
