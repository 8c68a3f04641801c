// The loop is over arguments of which none is passed.
// expect: none
// known-false-alarm: ui-io the length of an array is not known
package limits.noargumentstoloopover;

import android.app.Activity;
import java.io.File;

public class NoArgumentsToLoopOver extends Activity {
  private static void finish(String reason, File... leftovers) {
    for (File leftover : leftovers) leftover.delete();
  }

  @Override protected void onStop() { finish("stopped"); }
}
