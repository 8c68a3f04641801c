// A click listener stays one, though the activity calls it too.
// expect: ui-io
package threads.activityisownlistener;

import android.app.Activity;
import android.view.View;
import java.io.File;

public class ActivityIsOwnListener extends Activity implements View.OnClickListener {
  @Override public void onClick(View button) { new File("draft").delete(); } // !

  public void replay() { onClick(null); }
}
