// @SuppressLint silences only the rule that it names.
// expect: ui-io
package rules.suppressesotherrule;

import android.annotation.SuppressLint;
import androidx.annotation.UiThread;
import java.io.File;

public class SuppressesOtherRule {
  @UiThread
  @SuppressLint("STARVATION")
  public void wipe(File file) { file.delete(); } // !
}
