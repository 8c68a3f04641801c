// The write lock on one side keeps a reader out.
// expect: none
package modes.writelockisguard;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class WriteLockIsGuard {
  private final Lock shared, exclusive;
  private final Object left = new Object(), right = new Object();
  private int n;

  public WriteLockIsGuard() {
    ReadWriteLock gate = new ReentrantReadWriteLock();
    shared = gate.readLock();
    exclusive = gate.writeLock();
  }

  public void forward() {
    shared.lock();
    try { synchronized (left) { synchronized (right) { n++; } } } finally { shared.unlock(); }
  }

  public void backward() {
    exclusive.lock();
    try { synchronized (right) { synchronized (left) { n--; } } } finally { exclusive.unlock(); }
  }
}
