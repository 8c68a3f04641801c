// A package-private method with no caller among the inputs is an entry point.
// expect: deadlock
package locks.packageprivateuncalled;

public class PackagePrivateUncalled {
  private final Object keys = new Object(), values = new Object();
  private int n;

  public synchronized void put() { synchronized (keys) { synchronized (values) { n++; } } } // !
  void sweep() { synchronized (values) { synchronized (keys) { n--; } } } // !
}
