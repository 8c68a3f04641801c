// A body's stream leads to the network.
// expect: ui-io
package blocking.responsestreamonui;

import android.app.Activity;
import java.io.IOException;
import okhttp3.Call;
import okhttp3.Response;

public class ResponseStreamOnUi extends Activity {
  public void load(Call call) throws IOException {
    Response response = call.execute();
    runOnUiThread(() -> {
      try { response.body().byteStream().read(); } catch (IOException ignored) {} // !
    });
  }
}
