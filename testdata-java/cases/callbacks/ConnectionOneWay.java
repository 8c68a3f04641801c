// A ServiceConnection makes a one-way call.
// expect: none
package callbacks.connectiononeway;

import android.content.ComponentName;
import android.content.ServiceConnection;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;

public class ConnectionOneWay implements ServiceConnection {
  @Override public void onServiceConnected(ComponentName name, IBinder service) {
    try { service.transact(7, new Parcel(), null, IBinder.FLAG_ONEWAY); } catch (RemoteException e) { return; }
  }

  @Override public void onServiceDisconnected(ComponentName name) {}
}
