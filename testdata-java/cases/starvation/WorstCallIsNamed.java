// Of two calls under one lock, the finding names the one that can take seconds.
// expect: ui-starvation
// says: uses the network
package starvation.worstcallisnamed;

import android.app.Activity;
import java.io.File;
import java.io.IOException;

public class WorstCallIsNamed extends Activity {
  public synchronized void download(java.net.URLConnection connection) throws IOException {
    new File("part").length(); // !
    connection.connect(); // !
  }

  @Override protected synchronized void onStop() {}
}
