// The wait is on the branch where isMainThread is true.
// expect: ui-blocking
package threads.blocksifmain;

import com.example.platform.ThreadUtils;
import java.util.concurrent.Future;

public class BlocksIfMain {
  public String read(Future<String> value) throws Exception {
    return ThreadUtils.isMainThread() ? value.get() : null; // !
  }
}
