// onHandleIntent runs on the service's worker thread.
// expect: none
package callbacks.intentserviceworks;

import android.app.IntentService;
import android.content.Intent;
import android.os.SystemClock;

public class IntentServiceWorks extends IntentService {
  public IntentServiceWorks() { super("upload"); }

  @Override public int onStartCommand(Intent intent, int flags, int id) {
    return 0;
  }

  @Override protected void onHandleIntent(Intent intent) { SystemClock.sleep(200); }
}
