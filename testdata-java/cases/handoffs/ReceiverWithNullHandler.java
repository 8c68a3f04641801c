// A null handler means the main thread.
// expect: ui-io
package handoffs.receiverwithnullhandler;

import android.app.Activity;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import java.io.File;

public class ReceiverWithNullHandler extends Activity {
  private final BroadcastReceiver receiver = new BroadcastReceiver() {
    @Override public void onReceive(Context context, Intent intent) { new File("cache").delete(); } // !
  };

  @Override protected void onStart() {
    registerReceiver(receiver, new IntentFilter(), null, null);
  }
}
