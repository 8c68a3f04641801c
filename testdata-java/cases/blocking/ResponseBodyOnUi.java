// The call ran elsewhere, but its body is read from the network here.
// expect: ui-io
package blocking.responsebodyonui;

import android.app.Activity;
import java.io.IOException;
import okhttp3.Call;
import okhttp3.Response;

public class ResponseBodyOnUi extends Activity {
  public void load(Call call) throws IOException {
    Response response = call.execute();
    runOnUiThread(() -> {
      try { response.body().string(); } catch (IOException ignored) {} // !
    });
  }
}
