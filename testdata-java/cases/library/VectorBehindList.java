// The field's type is List, but the object is a Vector.
// expect: deadlock
package library.vectorbehindlist;

import java.util.List;
import java.util.Vector;

public class VectorBehindList {
  private final List<String> recent = new Vector<>();
  private int hits;

  public synchronized void visit(String page) { recent.add(page); } // !
  public void trim() { synchronized (recent) { synchronized (this) { hits = 0; } } } // !
}
