// Setting up a connection sends nothing.
// expect: none
package blocking.httpsetup;

import androidx.annotation.UiThread;
import java.io.IOException;
import java.net.HttpURLConnection;

public class HttpSetUp {
  @UiThread
  public void probe(HttpURLConnection connection) throws IOException {
    connection.setRequestMethod("HEAD");
  }
}
