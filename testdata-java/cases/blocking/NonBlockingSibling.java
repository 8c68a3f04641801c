// @NonBlocking on one method says nothing of another.
// expect: ui-blocking
package blocking.nonblockingsibling;

import androidx.annotation.UiThread;
import com.facebook.infer.annotation.NonBlocking;
import java.util.concurrent.Future;

public class NonBlockingSibling {
  @UiThread
  public String show(Future<String> cached) throws Exception { return read(cached); }

  @NonBlocking
  private String peek(Future<String> cached) throws Exception { return read(cached); }
  private String read(Future<String> cached) throws Exception { return cached.get(); } // !
}
