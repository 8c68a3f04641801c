// Only one of the chains that the helper returns is on the UI thread.
// expect: none
package handoffs.rxobservesonmainifasked;

import io.reactivex.rxjava3.android.schedulers.AndroidSchedulers;
import io.reactivex.rxjava3.core.Single;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.io.File;

public class RxObservesOnMainIfAsked {
  public void discard(Single<File> download) { prepared(download, false).subscribe(file -> file.delete()); }

  private static Single<File> prepared(Single<File> download, boolean isForUi) {
    return isForUi ? download.observeOn(AndroidSchedulers.mainThread()) : download.subscribeOn(Schedulers.io());
  }
}
