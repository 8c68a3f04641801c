// A harmless argument does not stand for a later one that blocks.
// expect: ui-io
// expect: ui-blocking
package blocking.helpercalledquickthenslow;

import androidx.annotation.UiThread;
import java.io.IOException;
import java.net.InetAddress;
import java.util.concurrent.TimeUnit;

public class HelperCalledQuickThenSlow {
  @UiThread
  public void connect(Thread worker) throws Exception {
    resolve("192.168.1.1");
    resolve("example.com");
    stop(worker, TimeUnit.SECONDS.toMillis(1));
    stop(worker, TimeUnit.SECONDS.toMillis(30));
  }

  private static Object resolve(String host) throws IOException { return InetAddress.getByName(host); } // !

  private static void stop(Thread worker, long patience) throws InterruptedException { worker.join(patience); } // !
}
