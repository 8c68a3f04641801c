// A lambda keeps the constructor's argument, so no caller can swap it with the receiver.
// expect: none
package order.sourcecapturedbyconstructor;

import java.util.function.Function;

public class SourceCapturedByConstructor {
  public interface Source {
    Object get(Object key);
  }

  public static final class Memo implements Source {
    private final Function<Object, Object> load;

    public Memo(Source source) { load = key -> source.get(key); }

    public synchronized Object get(Object key) { return load.apply(key); }
  }
}
