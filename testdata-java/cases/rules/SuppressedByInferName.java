// @SuppressLint takes Infer's name for a rule.
// expect: none
package rules.suppressedbyinfername;

import android.annotation.SuppressLint;
import androidx.annotation.UiThread;
import java.io.File;

public class SuppressedByInferName {
  @UiThread
  @SuppressLint("STRICT_MODE_VIOLATION")
  public void wipe(File file) { file.delete(); }
}
