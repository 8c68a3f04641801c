// A worker may call system services.
// expect: none
package blocking.systemservicesonworker;

import android.media.AudioManager;
import android.net.ConnectivityManager;
import androidx.annotation.WorkerThread;

@WorkerThread
public class SystemServicesOnWorker {
  public Object network(ConnectivityManager manager) { return manager.getActiveNetworkInfo(); }
  public int volume(AudioManager manager) { return manager.getStreamVolume(3); }
}
