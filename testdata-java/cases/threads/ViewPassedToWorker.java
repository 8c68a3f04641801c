// The method takes a view, but its caller shows where it runs.
// expect: none
package threads.viewpassedtoworker;

import android.app.Activity;
import android.view.View;
import java.io.File;

public class ViewPassedToWorker extends Activity {
  public void start(View button) { new Thread(() -> save(button)).start(); }

  public void save(View button) { new File("draft").delete(); }
}
