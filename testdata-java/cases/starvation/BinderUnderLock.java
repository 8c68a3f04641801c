// A worker makes a Binder call under an explicit lock that the UI thread wants.
// expect: ui-starvation
package starvation.binderunderlock;

import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class BinderUnderLock {
  private final Lock state = new ReentrantLock(), remote = new ReentrantLock();
  private int volume;

  @WorkerThread
  public void refresh(IBinder service) throws RemoteException {
    state.lock();
    try { service.transact(1, new Parcel(), new Parcel(), 0); } finally { state.unlock(); } // !
  }

  @UiThread
  public int volume() {
    state.lock(); // !
    try { return volume; } finally { state.unlock(); }
  }
}
