// Without a model, a vendor's enter and leave mean nothing.
// expect: none
package rules.unmodelledlock;

import com.example.vendor.SpinLock;

public class UnmodelledLock {
  private final SpinLock ring = new SpinLock();
  private int n;

  public synchronized void offer() {
    ring.enter();
    try { n++; } finally { ring.leave(); }
  }

  public void drain() {
    ring.enter();
    try { synchronized (this) { n = 0; } } finally { ring.leave(); }
  }
}
