// The class that is asked for picks the branch with the lock.
// expect: deadlock
package locks.classliteralpickslock;

public class ClassLiteralPicksLock {
  private final Object a = new Object();
  private final Object b = new Object();

  private Object adapt(Class<?> type) {
    if (type == Integer.class) synchronized (b) { return 1; }
    if (Long.class.equals(type)) synchronized (b) { return 2L; }
    return null;
  }

  public Object forward() { synchronized (a) { return adapt(Long.class); } }

  public void back() { synchronized (b) { synchronized (a) {} } }
}
