// Only a priority of zero flushes.
// expect: none
package dispatch.floatargumentskips;

public class FloatArgumentSkips {
  private final Object cache = new Object();

  public synchronized void draw() { prioritise(1f); }

  private void prioritise(float priority) { if (priority == 0f) synchronized (cache) {} }

  public void flush() { synchronized (cache) { synchronized (this) {} } }
}
