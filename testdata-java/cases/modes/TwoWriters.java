// Each thread holds one write lock and wants to read under the other.
// expect: deadlock
package modes.twowriters;

import java.util.concurrent.locks.ReentrantReadWriteLock;

public class TwoWriters {
  private final ReentrantReadWriteLock users = new ReentrantReadWriteLock(), groups = new ReentrantReadWriteLock();
  private int n;

  public void addUser() {
    users.writeLock().lock();
    try {
      groups.readLock().lock(); // !
      try { n++; } finally { groups.readLock().unlock(); }
    } finally { users.writeLock().unlock(); }
  }

  public void addGroup() {
    groups.writeLock().lock();
    try {
      users.readLock().lock(); // !
      try { n--; } finally { users.readLock().unlock(); }
    } finally { groups.writeLock().unlock(); }
  }
}
