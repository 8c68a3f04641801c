// An argument that is a final field on one path and null on another can be null.
// expect: ui-io
package dispatch.finalfieldornullpassed;

import androidx.annotation.UiThread;
import java.io.File;
import java.util.HashMap;
import java.util.Map;

public class FinalFieldOrNullPassed {
  private final Map<String, String> cache = new HashMap<>();

  @UiThread
  public void resume(File saved, boolean isWarm) { load(saved, isWarm ? cache : null); }

  private void load(File saved, Map<String, String> known) {
    if (known == null) saved.delete(); // !
  }
}
