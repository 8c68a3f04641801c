// The disk is used before the chain gets to the UI thread, or after it has left again.
// expect: none
package handoffs.rxobserveselsewhere;

import androidx.annotation.UiThread;
import io.reactivex.rxjava3.android.schedulers.AndroidSchedulers;
import io.reactivex.rxjava3.core.Single;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.io.File;
import java.util.List;
import java.util.concurrent.TimeUnit;

public class RxObservesElsewhere {
  @UiThread
  public void load(Single<File> download, List<Long> lengths) {
    download
        .subscribeOn(Schedulers.io())
        .map(file -> file.length())
        .observeOn(AndroidSchedulers.mainThread())
        .subscribe(lengths::add);
  }

  @UiThread
  public void discard(Single<File> download) {
    Single<File> shown = download.observeOn(AndroidSchedulers.mainThread());
    shown.observeOn(Schedulers.io()).subscribe(file -> file.delete());
    shown.delay(1, TimeUnit.SECONDS).subscribe(file -> file.delete());
  }
}
