// The framework makes an activity on the UI thread.
// expect: ui-io
package threads.activityfieldinitialiser;

import android.app.Activity;
import java.io.File;

public class ActivityFieldInitialiser extends Activity {
  private final boolean wasCleared = new File("cache").delete(); // !
}
