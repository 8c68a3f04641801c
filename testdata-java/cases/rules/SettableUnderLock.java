// SettableFuture.set runs the listeners, here under a lock.
// expect: callback-under-lock
package rules.settableunderlock;

import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.SettableFuture;

public class SettableUnderLock {
  private final SettableFuture<String> reply = SettableFuture.create();
  private final Object lock = new Object();
  private boolean answered;

  public ListenableFuture<String> reply() { return reply; }

  public void answer(String text) {
    synchronized (lock) { answered = true; publish(text); } // !
  }

  private void publish(String text) { reply.set(text); } // !
}
