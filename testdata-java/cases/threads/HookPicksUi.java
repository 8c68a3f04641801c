// The subclass leaves its slow work on the UI thread.
// expect: ui-io
package threads.hookpicksui;

import android.app.Activity;
import android.os.Bundle;
import java.io.File;

public class HookPicksUi {
  public abstract static class Screen extends Activity {
    protected boolean isSlow() { return false; }

    protected abstract void load();

    protected void onCreate(Bundle state) {
      if (isSlow()) new Thread(this::load).start();
      else load();
    }
  }

  public static class Drafts extends Screen {
    protected void load() { new File("draft").delete(); }
  }
}
