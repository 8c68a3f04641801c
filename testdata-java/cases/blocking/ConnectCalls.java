// Connecting a stream socket and a datagram socket.
// expect: ui-io
// expect: ui-io
package blocking.connectcalls;

import androidx.annotation.UiThread;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.Socket;
import java.net.SocketAddress;

public class ConnectCalls {
  @UiThread
  public void stream(Socket socket, SocketAddress peer) throws IOException { socket.connect(peer); } // !

  @UiThread
  public void datagram(DatagramSocket socket, SocketAddress peer) throws IOException { socket.connect(peer); } // !
}
