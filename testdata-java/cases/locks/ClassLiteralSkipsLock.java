// The class that is asked for picks a branch without the lock.
// expect: none
package locks.classliteralskipslock;

public class ClassLiteralSkipsLock {
  private final Object a = new Object();
  private final Object b = new Object();

  private Object adapt(Class<?> type) {
    if (type == Integer.class) synchronized (b) { return 1; }
    if (Long.class.equals(type)) synchronized (b) { return 2L; }
    return null;
  }

  public Object forward() { synchronized (a) { return adapt(String.class); } }

  public void back() { synchronized (b) { synchronized (a) {} } }
}
