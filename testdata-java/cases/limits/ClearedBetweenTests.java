// Another thread can pass `null` to the setter between the two tests.
// expect: deadlock
// known-miss: deadlock outside code is taken to pass objects
package limits.clearedbetweentests;

public class ClearedBetweenTests {
  private final Object a = new Object();
  private volatile Object value;

  public void set(Object value) { this.value = value; }

  private void refill() { if (value == null) synchronized (this) {} }

  public void use() { synchronized (a) { if (value != null) refill(); } }

  public synchronized void reverse() { synchronized (a) {} }
}
