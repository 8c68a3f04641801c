// A method of an activity is no callback just because its name starts with "on".
// expect: none
package callbacks.ownonmethod;

import android.app.Activity;

public class OwnOnMethod extends Activity {
  Thread loader;

  public void onLoaderDone() {
    try { loader.join(); } catch (InterruptedException e) { Thread.currentThread().interrupt(); }
  }
}
