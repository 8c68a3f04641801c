// Nothing says that this method runs on the UI thread.
// expect: none
package blocking.unknownthreadblocks;

import java.io.File;
import java.util.concurrent.Future;

public class UnknownThreadBlocks {
  public String load(Future<String> page, File cache) throws Exception { return cache.exists() ? "" : page.get(); }
}
