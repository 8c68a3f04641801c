// An RxJava operator does not wait.
// expect: none
package blocking.rxoperator;

import androidx.annotation.UiThread;
import io.reactivex.rxjava3.core.Single;

public class RxOperator {
  @UiThread
  public Object user(Single<String> request) { return request.cache(); }
}
