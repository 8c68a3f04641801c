// Two getters give the threads to compare, and the test is the wrong way round.
// expect: ui-io
package threads.threadsfromgettersmixedup;

import android.app.Activity;
import android.os.Looper;
import java.io.File;

public class ThreadsFromGettersMixedUp extends Activity {
  private static Thread current() { return Thread.currentThread(); }

  private static Thread main() { return Looper.getMainLooper().getThread(); }

  @Override protected void onStop() { clear(); }

  private void clear() {
    if (current() != main()) {
      new Thread(this::clear).start();
      return;
    }
    new File("cache").delete(); // !
  }
}
