// A numeric address needs no lookup.
// expect: none
package blocking.numericaddress;

import androidx.annotation.UiThread;
import java.io.IOException;
import java.net.InetAddress;

public class NumericAddress {
  @UiThread
  public Object[] groups() throws IOException {
    return new Object[] {InetAddress.getByName("224.0.0.251"), InetAddress.getByName("ff02::fb")};
  }
}
