// RxJava's blockingGet waits.
// expect: ui-blocking
package blocking.rxblockingget;

import androidx.annotation.UiThread;
import io.reactivex.rxjava3.core.Single;

public class RxBlockingGet {
  @UiThread
  public Object user(Single<String> request) { return request.blockingGet(); } // !
}
