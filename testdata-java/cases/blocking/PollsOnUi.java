// Short waits in a loop with no end keep the UI thread.
// expect: ui-blocking
package blocking.pollsonui;

import android.app.Activity;

public class PollsOnUi extends Activity {
  private volatile boolean isLoaded;

  @Override protected synchronized void onResume() {
    try {
      while (!isLoaded) wait(100); // !
    } catch (InterruptedException ignored) {}
  }
}
