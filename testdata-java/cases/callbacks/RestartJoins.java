// An activity's onRestart joins a thread.
// expect: ui-blocking
package callbacks.restartjoins;

import android.app.Activity;

public class RestartJoins extends Activity {
  Thread loader;

  @Override protected void onRestart() {
    try { loader.join(); } catch (InterruptedException e) { Thread.currentThread().interrupt(); } // !
  }
}
