// Some devices take each of these branches.
// expect: ui-io
// expect: ui-io
// expect: ui-io
package blocking.commitonolderandroid;

import android.content.SharedPreferences;
import android.os.Build;
import androidx.annotation.UiThread;

public class CommitOnOlderAndroid {
  @UiThread
  public void save(SharedPreferences.Editor editor) {
    if (Build.VERSION.SDK_INT < 26) editor.commit(); // !
  }

  @UiThread
  public void reset(SharedPreferences.Editor editor) {
    if (Build.VERSION.SDK_INT > 9) editor.commit(); // !
  }

  @UiThread
  public void clear(SharedPreferences.Editor editor) {
    if (Build.VERSION.SDK_INT <= 14) editor.commit(); // !
  }
}
