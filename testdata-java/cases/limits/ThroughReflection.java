// The second lock is taken in a method that is called by reflection.
// expect: deadlock
// known-miss: deadlock a reflective call has no target
package limits.throughreflection;

public class ThroughReflection {
  private final Object index = new Object();

  public synchronized void save() throws Exception { getClass().getMethod("count").invoke(this); }

  public void count() { synchronized (index) {} }

  public void rebuild() { synchronized (index) { synchronized (this) {} } }
}
