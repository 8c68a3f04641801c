// The receiver's handler is the main thread's.
// expect: ui-io
package handoffs.receiveronmainhandler;

import android.app.Activity;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Handler;
import android.os.Looper;
import java.io.File;

public class ReceiverOnMainHandler extends Activity {
  private final BroadcastReceiver receiver = new BroadcastReceiver() {
    @Override public void onReceive(Context context, Intent intent) { new File("cache").delete(); } // !
  };

  @Override protected void onStart() {
    registerReceiver(receiver, new IntentFilter(), null, new Handler(Looper.getMainLooper()));
  }
}
