// A UI method calls a @WorkerThread method that does not block.
// expect: none
package blocking.callsquickworkermethod;

import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;
import java.util.concurrent.Future;

public class CallsQuickWorkerMethod {
  private Future<String> pending;

  public void request(Future<String> answer) { pending = answer; }

  @UiThread
  public Object show() throws Exception { return load(); }

  @WorkerThread
  public Object load() throws Exception { return pending.isCancelled(); }
}
