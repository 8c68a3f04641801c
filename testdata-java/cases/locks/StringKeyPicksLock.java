// The key picks the case with the lock.
// expect: deadlock
package locks.stringkeypickslock;

public class StringKeyPicksLock {
  private final Object a = new Object();
  private final Object b = new Object();

  private Object adapt(String key) {
    switch (key) {
      case "size": synchronized (b) { return 1; }
      case "name": return "pool";
      default: return null;
    }
  }

  public Object forward() { synchronized (a) { return adapt("size"); } }

  public void back() { synchronized (b) { synchronized (a) {} } }
}
