// The value is there already, so nothing waits.
// expect: none
// known-false-alarm: ui-blocking every blockingGet counts as a wait
package limits.rxresultinmemory;

import androidx.annotation.UiThread;
import io.reactivex.rxjava3.core.Single;

public class RxResultInMemory {
  @UiThread
  public String user() { return Single.just("guest").blockingGet(); }
}
