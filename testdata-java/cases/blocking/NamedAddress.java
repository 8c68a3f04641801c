// A host's name is looked up.
// expect: ui-io
package blocking.namedaddress;

import androidx.annotation.UiThread;
import java.io.IOException;
import java.net.InetAddress;

public class NamedAddress {
  @UiThread
  public Object server() throws IOException { return InetAddress.getByName("example.com"); } // !
}
