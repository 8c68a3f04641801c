// A buffered stream around an array reads from memory.
// expect: none
package blocking.memorystream;

import androidx.annotation.UiThread;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

public class MemoryStream {
  private final InputStream input;

  public MemoryStream(byte[] source) throws IOException {
    input = new BufferedInputStream(new ByteArrayInputStream(source));
  }

  @UiThread
  public int nextByte() throws IOException { return input.read(); }
}
