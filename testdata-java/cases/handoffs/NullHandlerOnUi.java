// With no handler, the listener runs on the looper of the caller, which is the UI thread.
// expect: ui-io
package handoffs.nullhandleronui;

import android.media.ImageReader;
import androidx.annotation.UiThread;
import java.io.File;

public class NullHandlerOnUi {
  @UiThread
  public void listen(ImageReader reader, File last) {
    reader.setOnImageAvailableListener(source -> last.delete(), null); // !
  }
}
