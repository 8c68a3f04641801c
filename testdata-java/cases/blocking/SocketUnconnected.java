// A socket's constructor without arguments does not connect.
// expect: none
package blocking.socketunconnected;

import androidx.annotation.UiThread;
import java.io.IOException;
import java.net.Socket;

public class SocketUnconnected {
  @UiThread
  public Socket open(String host) throws IOException { return new Socket(); }
}
