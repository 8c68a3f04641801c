// A package-private method counts only in the context of its callers, which hold the guard.
// expect: none
package locks.packageprivatecalledguarded;

public class PackagePrivateCalledGuarded {
  private final Object keys = new Object(), values = new Object();
  private int n;

  public synchronized void put() { synchronized (keys) { synchronized (values) { n++; } } }
  public synchronized void clean() { sweep(); }
  void sweep() { synchronized (values) { synchronized (keys) { n--; } } }
}
