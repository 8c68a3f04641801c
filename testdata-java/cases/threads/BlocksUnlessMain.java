// The wait is on the branch where isMainThread is false.
// expect: none
package threads.blocksunlessmain;

import com.example.platform.ThreadUtils;
import java.util.concurrent.Future;

public class BlocksUnlessMain {
  public String read(Future<String> value) throws Exception {
    return !ThreadUtils.isMainThread() ? value.get() : null;
  }
}
