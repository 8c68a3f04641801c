// The second class of the cycle is private, and only the first one's initialiser uses it.
// expect: none
package init.onewayin;

import java.util.Collections;

public class OneWayIn {
  public static final Object ROOT = Parts.FIRST;
  static final Object SEED = new Object();

  private static final class Parts { static final Object FIRST = Collections.singleton(SEED); }
}
