// The second lock comes out of an AtomicReference.
// expect: deadlock
package heap.atomicholder;

import java.util.concurrent.atomic.AtomicReference;

public class AtomicHolder {
  private final AtomicReference<Call> current = new AtomicReference<>();
  private int finished;

  public Call begin() {
    Call call = new Call(this);
    current.set(call);
    return call;
  }

  public synchronized void hangUp() { current.get().cancel(); } // !
  synchronized void finished() { finished++; }

  public static final class Call {
    private final AtomicHolder phone;
    private boolean cancelled;

    Call(AtomicHolder phone) { this.phone = phone; }
    synchronized void cancel() { cancelled = true; }
    public synchronized void complete() { if (!cancelled) phone.finished(); } // !
  }
}
