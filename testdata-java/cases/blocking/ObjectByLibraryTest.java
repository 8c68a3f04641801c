// The argument may be a file.
// expect: ui-io
package blocking.objectbylibrarytest;

import androidx.annotation.UiThread;
import java.io.File;
import java.util.Objects;

public class ObjectByLibraryTest {
  private static void drop(File file) { if (Objects.nonNull(file)) file.delete(); }

  @UiThread
  public void discard(File file) { drop(file); }
}
