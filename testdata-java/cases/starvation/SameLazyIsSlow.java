// The UI thread may find another thread loading its value.
// expect: ui-starvation
package starvation.samelazyisslow;

import androidx.annotation.UiThread;
import java.io.File;
import java.util.function.Supplier;

public class SameLazyIsSlow {
  public static class Lazy<T> {
    private final Supplier<T> supplier;
    private T value;

    Lazy(Supplier<T> supplier) { this.supplier = supplier; }

    public synchronized T get() {
      if (value == null) value = supplier.get();
      return value;
    }

    public synchronized T peek() { return value; }
  }

  public static final Lazy<Boolean> IS_CACHED = new Lazy<>(() -> new File("cache").exists());
  public static final Lazy<Boolean> IS_NEW = new Lazy<>(() -> true);

  @UiThread
  public Boolean show() { return IS_CACHED.peek(); }
}
