// A data stream around a socket's stream writes to the network.
// expect: ui-io
package blocking.socketstream;

import androidx.annotation.UiThread;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Socket;

public class SocketStream {
  private final DataOutputStream output;

  public SocketStream(Socket socket) throws IOException {
    output = new DataOutputStream(socket.getOutputStream());
  }

  @UiThread
  public void ping() throws IOException { output.writeInt(1); } // !
}
