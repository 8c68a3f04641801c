// The helper is true only for a future that is done.
// expect: none
package blocking.helpersaysdone;

import android.app.Activity;
import java.util.concurrent.Future;

public class HelperSaysDone extends Activity {
  public Future<String> text;

  private boolean isReady() { return text != null && text.isDone(); }

  protected void onResume() {
    if (!isReady()) return;
    try { text.get(); } catch (Exception failure) {}
  }
}
