// Two initialisers each read the other's static field.
// expect: class-init-deadlock
package init.mutualinitialisers;

import java.util.Collections;

public class MutualInitialisers {
  public static final class Colors {
    public static final Object DEFAULT = new Object();
    public static final Object THEME = Themes.LIGHT; // !
  }

  public static final class Themes {
    public static final Object LIGHT = new Object();
    public static final Object TEXT = Collections.singleton(Colors.DEFAULT); // !
  }
}
