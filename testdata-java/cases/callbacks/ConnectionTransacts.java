// A ServiceConnection makes a two-way call as soon as it is connected.
// expect: ui-ipc
package callbacks.connectiontransacts;

import android.content.ComponentName;
import android.content.ServiceConnection;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;

public class ConnectionTransacts implements ServiceConnection {
  @Override public void onServiceConnected(ComponentName name, IBinder service) {
    try { service.transact(7, new Parcel(), null, 0); } catch (RemoteException e) { return; } // !
  }

  @Override public void onServiceDisconnected(ComponentName name) {}
}
