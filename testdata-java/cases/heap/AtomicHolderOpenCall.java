// The object from the AtomicReference is called with no lock held.
// expect: none
package heap.atomicholderopencall;

import java.util.concurrent.atomic.AtomicReference;

public class AtomicHolderOpenCall {
  private final AtomicReference<Call> current = new AtomicReference<>();
  private int finished;

  public Call begin() {
    Call call = new Call(this);
    current.set(call);
    return call;
  }

  public void hangUp() { current.get().cancel(); }
  synchronized void finished() { finished++; }

  public static final class Call {
    private final AtomicHolderOpenCall phone;
    private boolean cancelled;

    Call(AtomicHolderOpenCall phone) { this.phone = phone; }
    synchronized void cancel() { cancelled = true; }
    public synchronized void complete() { if (!cancelled) phone.finished(); }
  }
}
