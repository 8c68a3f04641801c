// Two getters give the threads to compare, and the UI thread passes the work on.
// expect: none
package threads.threadsfromgetters;

import android.app.Activity;
import android.os.Looper;
import java.io.File;

public class ThreadsFromGetters extends Activity {
  private static Thread current() { return Thread.currentThread(); }

  private static Thread main() { return Looper.getMainLooper().getThread(); }

  @Override protected void onStop() { clear(); }

  private void clear() {
    if (current() == main()) {
      new Thread(this::clear).start();
      return;
    }
    new File("cache").delete();
  }
}
