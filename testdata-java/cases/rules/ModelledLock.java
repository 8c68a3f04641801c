// A model file makes a vendor's class a lock.
// expect: deadlock
package rules.modelledlock;

import com.example.vendor.SpinLock;

public class ModelledLock {
  private final SpinLock ring = new SpinLock();
  private int n;

  public synchronized void offer() {
    ring.enter(); // !
    try { n++; } finally { ring.leave(); }
  }

  public void drain() {
    ring.enter();
    try { synchronized (this) { n = 0; } } finally { ring.leave(); } // !
  }
}
