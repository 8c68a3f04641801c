// The configuration skips the method that blocks.
// expect: none
package rules.skippedmethod;

import androidx.annotation.UiThread;
import java.io.File;

public class SkippedMethod {
  @UiThread
  public void show(File file) { legacyCleanUp(file); }
  private void legacyCleanUp(File file) { file.delete(); }
}
