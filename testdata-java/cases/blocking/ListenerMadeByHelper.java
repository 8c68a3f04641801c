// The helper's listener runs what it is passed, on the UI thread.
// expect: ui-io
package blocking.listenermadebyhelper;

import android.app.Activity;
import android.view.View;
import java.io.File;

public class ListenerMadeByHelper extends Activity {
  private View button;

  @Override protected void onStart() { bind(button, this::save); }

  private void bind(View view, Runnable action) { view.setOnClickListener(clicked -> action.run()); }

  private void save() { new File("draft").delete(); } // !
}
