// The app's own model says that no device is this old.
// expect: none
package blocking.commitbelowownminimum;

import android.content.SharedPreferences;
import android.os.Build;
import androidx.annotation.UiThread;

public class CommitBelowOwnMinimum {
  @UiThread
  public void save(SharedPreferences.Editor editor) {
    if (Build.VERSION.SDK_INT < 26) editor.commit();
  }
}
