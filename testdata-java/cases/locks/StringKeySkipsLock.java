// The key picks a case without the lock.
// expect: none
package locks.stringkeyskipslock;

public class StringKeySkipsLock {
  private final Object a = new Object();
  private final Object b = new Object();

  private Object adapt(String key) {
    switch (key) {
      case "size": synchronized (b) { return 1; }
      case "name": return "pool";
      default: return null;
    }
  }

  public Object forward() { synchronized (a) { return adapt("name"); } }

  public void back() { synchronized (b) { synchronized (a) {} } }
}
