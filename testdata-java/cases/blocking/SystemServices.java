// Calls to system services are Binder calls.
// expect: ui-ipc
// expect: ui-ipc
// expect: ui-ipc
// expect: ui-ipc
// expect: ui-ipc
// expect: ui-ipc
package blocking.systemservices;

import android.app.Activity;
import android.content.Context;
import android.media.AudioManager;
import android.net.ConnectivityManager;
import android.net.wifi.WifiManager;
import androidx.annotation.UiThread;

@UiThread
public class SystemServices {
  public Object network(ConnectivityManager manager) { return manager.getActiveNetworkInfo(); } // !
  public int volume(AudioManager manager) { return manager.getStreamVolume(3); } // !
  public int ringer(AudioManager manager) { return manager.getRingerMode(); } // !
  public Object wifi(WifiManager manager) { return manager.getConnectionInfo(); } // !
  public int theirs(Context context) { return context.checkPermission("camera", 1, 2); } // !
  public int ours(Activity activity) { return activity.checkSelfPermission("camera"); } // !
}
