// Noting the thread does not put what follows on the UI thread.
// expect: none
package threads.threadtestasvalue;

import android.os.Looper;
import java.io.File;

public class ThreadTestAsValue {
  public void delete(File file) {
    boolean isMain = Looper.myLooper() == Looper.getMainLooper();
    System.out.println(isMain);
    file.delete();
  }
}
