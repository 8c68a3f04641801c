// A handler belongs to the thread that made its owner, here by way of onCreate.
// expect: ui-io
package handoffs.handlerofuihelper;

import android.app.Activity;
import android.os.Bundle;
import android.os.Handler;
import java.io.File;

public class HandlerOfUiHelper extends Activity {
  private Saver saver;

  @Override protected void onCreate(Bundle state) { setUp(); }

  private void setUp() { saver = new Saver(); }

  public void save() { saver.save(); }

  private static final class Saver {
    private final Handler handler = new Handler();

    void save() { handler.post(() -> new File("draft").delete()); } // !
  }
}
