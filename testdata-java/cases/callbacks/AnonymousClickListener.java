// An anonymous click listener makes an HTTP call.
// expect: ui-io
package callbacks.anonymousclicklistener;

import android.view.View;
import java.io.IOException;
import okhttp3.Call;

public class AnonymousClickListener {
  Call refresh;

  public void bind(View button) {
    button.setOnClickListener(new View.OnClickListener() {
      @Override public void onClick(View view) { fetch(); }
    });
  }

  private void fetch() {
    try { refresh.execute(); } catch (IOException e) { refresh.cancel(); } // !
  }
}
