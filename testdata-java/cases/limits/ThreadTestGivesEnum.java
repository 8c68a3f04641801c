// A helper names the thread by an enum constant.
// expect: none
// known-false-alarm: ui-io only a test's truth is followed out of a helper
package limits.threadtestgivesenum;

import android.app.Activity;
import android.os.Looper;
import java.io.File;

public class ThreadTestGivesEnum extends Activity {
  private enum Kind { MAIN, BACKGROUND }

  private static Kind kind() {
    return Looper.myLooper() == Looper.getMainLooper() ? Kind.MAIN : Kind.BACKGROUND;
  }

  @Override protected void onStop() {
    if (kind() == Kind.BACKGROUND) new File("cache").delete();
  }
}
