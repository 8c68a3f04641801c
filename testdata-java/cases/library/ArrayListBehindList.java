// The List is an ArrayList, whose methods take no monitor.
// expect: none
package library.arraylistbehindlist;

import java.util.ArrayList;
import java.util.List;

public class ArrayListBehindList {
  private final List<String> recent = new ArrayList<>();
  private int hits;

  public synchronized void visit(String page) { recent.add(page); }
  public void trim() { synchronized (recent) { synchronized (this) { hits = 0; } } }
}
