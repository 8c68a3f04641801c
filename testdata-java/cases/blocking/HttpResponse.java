// Asking for the response code sends the request.
// expect: ui-io
package blocking.httpresponse;

import androidx.annotation.UiThread;
import java.io.IOException;
import java.net.HttpURLConnection;

public class HttpResponse {
  @UiThread
  public void probe(HttpURLConnection connection) throws IOException {
    connection.setRequestMethod("HEAD");
    connection.getResponseCode(); // !
  }
}
