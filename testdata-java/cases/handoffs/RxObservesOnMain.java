// What follows `observeOn` runs on that scheduler: a later operator, and both callbacks.
// expect: ui-io
// expect: ui-io
// expect: ui-io
package handoffs.rxobservesonmain;

import io.reactivex.rxjava3.android.schedulers.AndroidSchedulers;
import io.reactivex.rxjava3.core.Single;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.io.File;

public class RxObservesOnMain {
  public void load(Single<File> download, File log) {
    download
        .subscribeOn(Schedulers.io())
        .observeOn(AndroidSchedulers.mainThread())
        .map(file -> file.length()) // !
        .subscribe(
            length -> log.createNewFile(), // !
            error -> log.delete()); // !
  }
}
