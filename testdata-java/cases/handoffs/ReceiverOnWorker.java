// A receiver runs on the handler that it is registered with.
// expect: none
package handoffs.receiveronworker;

import android.app.Activity;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Handler;
import android.os.HandlerThread;
import java.io.File;

public class ReceiverOnWorker extends Activity {
  private final BroadcastReceiver receiver = new BroadcastReceiver() {
    @Override public void onReceive(Context context, Intent intent) { new File("cache").delete(); }
  };

  @Override protected void onStart() {
    HandlerThread thread = new HandlerThread("work");
    thread.start();
    registerReceiver(receiver, new IntentFilter(), null, new Handler(thread.getLooper()));
  }
}
