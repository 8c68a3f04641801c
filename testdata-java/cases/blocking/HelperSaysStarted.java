// The helper says nothing of the future's end.
// expect: ui-blocking
package blocking.helpersaysstarted;

import android.app.Activity;
import java.util.concurrent.Future;

public class HelperSaysStarted extends Activity {
  public Future<String> text;

  private boolean isReady() { return text != null; }

  protected void onResume() {
    if (!isReady()) return;
    try { text.get(); } catch (Exception failure) {}
  }
}
