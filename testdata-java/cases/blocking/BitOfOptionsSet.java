// The options have that bit.
// expect: ui-io
package blocking.bitofoptionsset;

import androidx.annotation.UiThread;
import java.io.File;

public class BitOfOptionsSet {
  private static final int PURGE = 1, NOTIFY = 2;

  private static void drop(File file, int options) { if ((options & PURGE) != 0) file.delete(); }

  @UiThread
  public void discard(File file) { drop(file, NOTIFY | PURGE); }
}
