// Two objects that are compared with each other lock both their vectors.
// expect: deadlock
package library.vectorscompared;

import java.util.Vector;

public class VectorsCompared {
  private final Vector<String> values = new Vector<>();

  public boolean isLike(VectorsCompared other) { return values.equals(other.values); } // !
}
