// No device is old enough for the branch that commits.
// expect: none
package blocking.commitonancientandroid;

import android.content.SharedPreferences;
import android.os.Build;
import androidx.annotation.UiThread;

public class CommitOnAncientAndroid {
  @UiThread
  public void save(SharedPreferences.Editor editor) {
    if (Build.VERSION.SDK_INT >= 9) editor.apply();
    else editor.commit();
  }

  @UiThread
  public void reset(SharedPreferences.Editor editor) {
    if (14 > Build.VERSION.SDK_INT || Build.VERSION.SDK_INT == 10) editor.commit();
  }
}
