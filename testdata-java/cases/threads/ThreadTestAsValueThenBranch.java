// The noted value decides the call.
// expect: ui-io
package threads.threadtestasvaluethenbranch;

import android.os.Looper;
import java.io.File;

public class ThreadTestAsValueThenBranch {
  public void delete(File file) {
    boolean isMain = Looper.myLooper() == Looper.getMainLooper();
    System.out.println(isMain);
    if (isMain) file.delete();
  }
}
