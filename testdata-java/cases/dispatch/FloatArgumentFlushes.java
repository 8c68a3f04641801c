// A priority of zero flushes under the first lock.
// expect: deadlock
package dispatch.floatargumentflushes;

public class FloatArgumentFlushes {
  private final Object cache = new Object();

  public synchronized void draw() { prioritise(0f); }

  private void prioritise(float priority) { if (priority == 0f) synchronized (cache) {} }

  public void flush() { synchronized (cache) { synchronized (this) {} } }
}
