// The only caller makes the view on another thread.
// expect: none
package threads.viewmadeonworker;

import android.view.View;
import java.io.File;

public class ViewMadeOnWorker extends View {
  public ViewMadeOnWorker(String font) { new File(font).delete(); }

  public static void warmUp() { new Thread(() -> new ViewMadeOnWorker("serif")).start(); }
}
