// A buffered stream around a file reads from disk.
// expect: ui-io
package blocking.filestream;

import androidx.annotation.UiThread;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

public class FileStream {
  private final InputStream input;

  public FileStream(File source) throws IOException {
    input = new BufferedInputStream(new FileInputStream(source));
  }

  @UiThread
  public int nextByte() throws IOException { return input.read(); } // !
}
