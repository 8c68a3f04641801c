// The observer's handler is a worker's.
// expect: none
package handoffs.observeronworker;

import android.database.ContentObserver;
import android.os.Handler;
import android.os.HandlerThread;
import java.io.File;

public class ObserverOnWorker {
  public static ContentObserver observer() {
    HandlerThread thread = new HandlerThread("work");
    thread.start();
    return new ContentObserver(new Handler(thread.getLooper())) {
      @Override public void onChange(boolean selfChange) { new File("index").delete(); }
    };
  }
}
