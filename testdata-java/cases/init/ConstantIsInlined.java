// A compile-time constant is inlined, so one initialiser does not need the other.
// expect: none
package init.constantisinlined;

import java.util.Collections;

public class ConstantIsInlined {
  public static final class Colors {
    public static final String DEFAULT = "black";
    public static final Object THEME = Themes.LIGHT;
  }

  public static final class Themes {
    public static final Object LIGHT = new Object();
    public static final Object TEXT = Collections.singleton(Colors.DEFAULT);
  }
}
