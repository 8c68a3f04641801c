// A data stream around an array writes to memory.
// expect: none
package blocking.arraystream;

import androidx.annotation.UiThread;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;

public class ArrayStream {
  private final DataOutputStream output;

  public ArrayStream() throws IOException {
    output = new DataOutputStream(new ByteArrayOutputStream());
  }

  @UiThread
  public void ping() throws IOException { output.writeInt(1); }
}
