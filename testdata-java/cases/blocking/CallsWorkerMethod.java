// A UI method calls a @WorkerThread method that blocks.
// expect: ui-blocking
package blocking.callsworkermethod;

import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;
import java.util.concurrent.Future;

public class CallsWorkerMethod {
  private Future<String> pending;

  public void request(Future<String> answer) { pending = answer; }

  @UiThread
  public Object show() throws Exception { return load(); } // !

  @WorkerThread
  public Object load() throws Exception { return pending.get(); } // !
}
