// Each method of an observer runs on the scheduler.
// expect: ui-io
// expect: ui-io
package handoffs.rxobserveronmain;

import io.reactivex.rxjava3.android.schedulers.AndroidSchedulers;
import io.reactivex.rxjava3.core.Single;
import io.reactivex.rxjava3.core.SingleObserver;
import java.io.File;

public class RxObserverOnMain {
  public void load(Single<File> download, File log) {
    download.observeOn(AndroidSchedulers.mainThread()).subscribe(new SingleObserver<File>() {
      @Override public void onSuccess(File file) { file.renameTo(log); } // !

      @Override public void onError(Throwable error) { log.delete(); } // !
    });
  }
}
