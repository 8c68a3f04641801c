// The last call closes its client on the thread that `close` joins.
// expect: self-deadlock
// known-miss: self-deadlock the call's owner is not known to be the queue's
package limits.callbackjoinsownthread;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class CallbackJoinsOwnThread {
  private abstract static class Call { abstract void answer(); }

  private final BlockingQueue<Call> calls = new LinkedBlockingQueue<>();
  private final Thread thread = new Thread(this::loop);
  private volatile boolean isClosed;

  public CallbackJoinsOwnThread() { thread.start(); }

  private void loop() {
    while (!isClosed) {
      Call call = calls.poll();
      if (call != null) call.answer();
    }
  }

  public void ping() { calls.add(new Call() { void answer() {} }); }

  public void quit() { calls.add(new Call() { void answer() { close(); } }); }

  public void close() {
    isClosed = true;
    try { thread.join(); } catch (InterruptedException e) { Thread.currentThread().interrupt(); }
  }
}
