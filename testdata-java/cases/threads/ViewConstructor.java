// A view is made on the UI thread, whatever its constructor takes.
// expect: ui-io
package threads.viewconstructor;

import android.view.View;
import java.io.File;

public class ViewConstructor extends View {
  public ViewConstructor(String font) { new File(font).delete(); } // !
}
