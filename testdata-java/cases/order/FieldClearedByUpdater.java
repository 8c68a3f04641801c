// The updater can clear the field between the two tests.
// expect: deadlock
package order.fieldclearedbyupdater;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;

public class FieldClearedByUpdater {
  private static final AtomicReferenceFieldUpdater<FieldClearedByUpdater, Object> VALUE =
      AtomicReferenceFieldUpdater.newUpdater(FieldClearedByUpdater.class, Object.class, "value");
  private final Object a = new Object();
  private volatile Object value;

  public void fill() { value = new Object(); }

  public void clear() { VALUE.set(this, null); }

  private void refill() { if (value == null) synchronized (this) {} }

  public void use() { synchronized (a) { if (value != null) refill(); } }

  public synchronized void reverse() { synchronized (a) {} }
}
