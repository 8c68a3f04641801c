// The worker's Binder call is under a lock that the UI thread never takes.
// expect: none
package starvation.binderunderotherlock;

import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class BinderUnderOtherLock {
  private final Lock state = new ReentrantLock(), remote = new ReentrantLock();
  private int volume;

  @WorkerThread
  public void refresh(IBinder service) throws RemoteException {
    remote.lock();
    try { service.transact(1, new Parcel(), new Parcel(), 0); } finally { remote.unlock(); }
  }

  @UiThread
  public int volume() {
    state.lock();
    try { return volume; } finally { state.unlock(); }
  }
}
