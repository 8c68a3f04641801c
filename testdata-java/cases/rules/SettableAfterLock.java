// The future is set after the lock is released.
// expect: none
package rules.settableafterlock;

import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.SettableFuture;

public class SettableAfterLock {
  private final SettableFuture<String> reply = SettableFuture.create();
  private final Object lock = new Object();
  private boolean answered;

  public ListenableFuture<String> reply() { return reply; }

  public void answer(String text) {
    synchronized (lock) { answered = true; }
    publish(text);
  }

  private void publish(String text) { reply.set(text); }
}
