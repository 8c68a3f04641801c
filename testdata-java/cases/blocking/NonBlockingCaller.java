// @NonBlocking covers the method's callees.
// expect: none
package blocking.nonblockingcaller;

import androidx.annotation.UiThread;
import com.facebook.infer.annotation.NonBlocking;
import java.util.concurrent.Future;

public class NonBlockingCaller {
  @UiThread
  public String show(Future<String> cached) throws Exception { return peek(cached); }

  @NonBlocking
  private String peek(Future<String> cached) throws Exception { return read(cached); }
  private String read(Future<String> cached) throws Exception { return cached.get(); }
}
