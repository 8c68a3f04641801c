// A guard that returns itself gives nobody else the writer's own lock.
// expect: none
package heap.guardreturnsitself;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class GuardReturnsItself {
  public static class Guard implements AutoCloseable {
    private final Lock lock;

    public Guard(Lock lock) { this.lock = lock; }

    public Guard acquire() { lock.lock(); return this; }

    public Guard named() { return this; }

    public void close() { lock.unlock(); }
  }

  public static class Writer {
    private final Object syncing = new Object();
    private final Guard own = new Guard(new ReentrantLock());

    public void flush() {
      synchronized (syncing) { try (Guard guard = own.acquire()) {} }
    }
  }

  private final Guard given;
  private final Writer writer;

  public GuardReturnsItself(Guard given, Writer writer) { this.given = given; this.writer = writer; }

  public void roll() {
    try (Guard guard = given.acquire()) { writer.flush(); }
  }
}
