// Only a layout's android:onClick can call this method.
// expect: ui-io
package threads.clickmethodoflayout;

import android.app.Activity;
import android.view.View;
import java.io.File;

public class ClickMethodOfLayout extends Activity {
  public void save(View button) { new File("draft").delete(); } // !
}
