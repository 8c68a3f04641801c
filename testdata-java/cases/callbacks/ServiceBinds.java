// A service's onBind runs on the main thread.
// expect: ui-io
package callbacks.servicebinds;

import android.app.Service;
import android.content.Intent;
import android.database.sqlite.SQLiteDatabase;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;

public class ServiceBinds extends Service {
  SQLiteDatabase database;

  private final class Endpoint extends Binder {
    @Override protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
      database.execSQL("DELETE FROM queue");
      return true;
    }
  }

  @Override public IBinder onBind(Intent intent) {
    database.execSQL("VACUUM"); // !
    return new Endpoint();
  }
}
