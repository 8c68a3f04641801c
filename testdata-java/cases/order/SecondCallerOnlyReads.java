// The write lock keeps the first caller from `reverse`, but the read lock does not keep the second.
// expect: deadlock
package order.secondcalleronlyreads;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class SecondCallerOnlyReads {
  private final Object a = new Object(), b = new Object();
  private final ReadWriteLock guard = new ReentrantReadWriteLock();

  public void first() {
    guard.writeLock().lock();
    try { nest(); } finally { guard.writeLock().unlock(); }
  }

  public void second() {
    guard.readLock().lock();
    try { nest(); } finally { guard.readLock().unlock(); }
  }

  public void reverse() {
    guard.readLock().lock();
    try { synchronized (b) { synchronized (a) {} } } finally { guard.readLock().unlock(); }
  }

  private void nest() {
    synchronized (a) { synchronized (b) {} }
  }
}
