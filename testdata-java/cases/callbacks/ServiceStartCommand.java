// A service's onStartCommand runs on the main thread.
// expect: ui-blocking
package callbacks.servicestartcommand;

import android.app.IntentService;
import android.content.Intent;
import android.os.SystemClock;

public class ServiceStartCommand extends IntentService {
  public ServiceStartCommand() { super("upload"); }

  @Override public int onStartCommand(Intent intent, int flags, int id) {
    SystemClock.sleep(200); // !
    return 0;
  }

  @Override protected void onHandleIntent(Intent intent) { SystemClock.sleep(200); }
}
