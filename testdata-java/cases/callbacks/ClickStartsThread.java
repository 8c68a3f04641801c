// The click listener starts a thread for the HTTP call.
// expect: none
package callbacks.clickstartsthread;

import android.view.View;
import java.io.IOException;
import okhttp3.Call;

public class ClickStartsThread {
  Call refresh;

  public void bind(View button) {
    button.setOnClickListener(new View.OnClickListener() {
      @Override public void onClick(View view) { new Thread(ClickStartsThread.this::fetch).start(); }
    });
  }

  private void fetch() {
    try { refresh.execute(); } catch (IOException e) { refresh.cancel(); }
  }
}
