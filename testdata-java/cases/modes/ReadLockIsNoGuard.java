// A shared read lock lets both threads in.
// expect: deadlock
package modes.readlockisnoguard;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ReadLockIsNoGuard {
  private final Lock shared, exclusive;
  private final Object left = new Object(), right = new Object();
  private int n;

  public ReadLockIsNoGuard() {
    ReadWriteLock gate = new ReentrantReadWriteLock();
    shared = gate.readLock();
    exclusive = gate.writeLock();
  }

  public void forward() {
    shared.lock();
    try { synchronized (left) { synchronized (right) { n++; } } } finally { shared.unlock(); } // !
  }

  public void backward() {
    shared.lock();
    try { synchronized (right) { synchronized (left) { n--; } } } finally { shared.unlock(); } // !
  }
}
