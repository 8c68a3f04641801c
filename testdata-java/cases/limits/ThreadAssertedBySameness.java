// A helper asserts that two loopers are one.
// expect: ui-io
// known-miss: ui-io only a flag is followed into the program's own check
package limits.threadassertedbysameness;

import android.os.Looper;
import java.io.File;

public class ThreadAssertedBySameness {
  private static void assertSame(Object one, Object other) {
    if (one != other) throw new AssertionError();
  }

  public void clear(File cache) {
    assertSame(Looper.myLooper(), Looper.getMainLooper());
    cache.delete();
  }
}
