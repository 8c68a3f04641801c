// The locks are only reversed once the object is closed, when the other order is no longer taken.
// expect: none
// known-false-alarm: deadlock the value of a mutable field is not followed
package limits.statekeepsapart;

public class StateKeepsApart {
  private final Object files = new Object();
  private volatile boolean closed;

  public synchronized void write() { if (!closed) synchronized (files) {} }

  public void close() {
    synchronized (this) { closed = true; }
    synchronized (files) { synchronized (this) {} }
  }
}
