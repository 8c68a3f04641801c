// The handler is the main looper's.
// expect: ui-io
// known-miss: ui-io what a supplier gives is not followed through its holder
package limits.handlerinlazy;

import android.os.Handler;
import android.os.Looper;
import java.io.File;
import java.util.function.Supplier;

public class HandlerInLazy {
  private static final class Lazy<T> {
    private final Supplier<T> supplier;
    private T value;

    Lazy(Supplier<T> supplier) { this.supplier = supplier; }

    T get() { return value == null ? value = supplier.get() : value; }
  }

  private static final Lazy<Handler> MAIN = new Lazy<>(() -> new Handler(Looper.getMainLooper()));

  public void discard(File file) { MAIN.get().post(file::delete); }
}
