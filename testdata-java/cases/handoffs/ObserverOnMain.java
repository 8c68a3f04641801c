// An observer is called on its handler.
// expect: ui-io
package handoffs.observeronmain;

import android.database.ContentObserver;
import android.os.Handler;
import android.os.Looper;
import java.io.File;

public class ObserverOnMain {
  public static ContentObserver observer() {
    return new ContentObserver(new Handler(Looper.getMainLooper())) {
      @Override public void onChange(boolean selfChange) { new File("index").delete(); } // !
    };
  }
}
