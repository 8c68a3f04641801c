// One blocking site is one finding, however many callbacks reach it.
// expect: ui-io
package callbacks.onesitemanycallbacks;

import android.app.Activity;
import android.content.SharedPreferences;

public class OneSiteManyCallbacks extends Activity {
  SharedPreferences preferences;

  @Override protected void onPause() { save(); }
  @Override protected void onStop() { save(); }
  @Override protected void onDestroy() { onStop(); }
  private void save() { preferences.edit().commit(); } // !
}
