// A rule that is turned off reports nothing.
// expect: none
// flags: --disable ui-io
package rules.ruledisabled;

import androidx.annotation.UiThread;
import java.io.File;

public class RuleDisabled {
  @UiThread
  public void wipe(File file) { file.delete(); }
}
