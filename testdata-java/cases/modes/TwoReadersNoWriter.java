// Two read locks in both orders, where nothing ever writes.
// expect: none
package modes.tworeadersnowriter;

import java.util.concurrent.locks.ReentrantReadWriteLock;

public class TwoReadersNoWriter {
  private final ReentrantReadWriteLock users = new ReentrantReadWriteLock(), groups = new ReentrantReadWriteLock();
  private int n;

  public void addUser() {
    users.readLock().lock();
    try {
      groups.readLock().lock();
      try { n++; } finally { groups.readLock().unlock(); }
    } finally { users.readLock().unlock(); }
  }

  public void addGroup() {
    groups.readLock().lock();
    try {
      users.readLock().lock();
      try { n--; } finally { users.readLock().unlock(); }
    } finally { groups.readLock().unlock(); }
  }
}
