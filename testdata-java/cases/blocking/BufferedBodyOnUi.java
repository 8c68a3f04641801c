// The body was copied to memory before the hand-off.
// expect: none
package blocking.bufferedbodyonui;

import android.app.Activity;
import java.io.IOException;
import okhttp3.Call;
import okhttp3.ResponseBody;

public class BufferedBodyOnUi extends Activity {
  public void load(Call call) throws IOException {
    ResponseBody body = call.execute().peekBody(1024);
    runOnUiThread(() -> {
      try { body.string(); } catch (IOException ignored) {}
    });
  }
}
