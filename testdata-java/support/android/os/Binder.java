package android.os;

public class Binder implements IBinder {
  @Override public final native boolean transact(int code, Parcel data, Parcel reply, int flags) throws RemoteException;
  protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) throws RemoteException { return false; }
}
