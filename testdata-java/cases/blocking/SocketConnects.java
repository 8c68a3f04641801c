// A socket's constructor with a host connects.
// expect: ui-io
package blocking.socketconnects;

import androidx.annotation.UiThread;
import java.io.IOException;
import java.net.Socket;

public class SocketConnects {
  @UiThread
  public Socket open(String host) throws IOException { return new Socket(host, 443); } // !
}
