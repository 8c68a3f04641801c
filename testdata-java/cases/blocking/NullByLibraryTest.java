// `nonNull` is false for this argument.
// expect: none
package blocking.nullbylibrarytest;

import androidx.annotation.UiThread;
import java.io.File;
import java.util.Objects;

public class NullByLibraryTest {
  private static void drop(File file) { if (Objects.nonNull(file)) file.delete(); }

  @UiThread
  public void discard(File file) { drop(null); }
}
