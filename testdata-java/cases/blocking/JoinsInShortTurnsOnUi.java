// Each join is brief, but the loop is not.
// expect: ui-blocking
package blocking.joinsinshortturnsonui;

import android.app.Activity;

public class JoinsInShortTurnsOnUi extends Activity {
  private Thread renderer;

  @Override
  protected void onPause() {
    try {
      while (renderer.isAlive()) renderer.join(100); // !
    } catch (InterruptedException end) {
      return;
    }
  }
}
