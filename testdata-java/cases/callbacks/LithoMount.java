// Litho's @OnMount marks the UI thread.
// expect: ui-blocking
package callbacks.lithomount;

import com.facebook.litho.annotations.OnMount;
import java.util.concurrent.Future;

public class LithoMount {
  @OnMount
  public static void onMount(Future<String> label) throws Exception { label.get(); } // !
}
