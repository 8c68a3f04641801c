// The subclass that does the slow work also asks for a thread.
// expect: none
package threads.hookpicksbackground;

import android.app.Activity;
import android.os.Bundle;
import java.io.File;

public class HookPicksBackground {
  public abstract static class Screen extends Activity {
    protected boolean isSlow() { return false; }

    protected abstract void load();

    protected void onCreate(Bundle state) {
      if (isSlow()) new Thread(this::load).start();
      else load();
    }
  }

  public static class Drafts extends Screen {
    protected boolean isSlow() { return true; }

    protected void load() { new File("draft").delete(); }
  }
}
