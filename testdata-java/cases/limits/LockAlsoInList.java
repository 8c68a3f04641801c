// The list has the very lock that the other method names by its field.
// expect: deadlock
// known-miss: deadlock a plain lock in a collection goes by that collection
package limits.lockalsoinlist;

import java.util.ArrayList;
import java.util.List;

public class LockAlsoInList {
  private final Object state = new Object(), index = new Object();
  private final List<Object> locks = new ArrayList<>();

  public LockAlsoInList() { locks.add(index); }

  public void update() { synchronized (state) { synchronized (locks.get(0)) {} } }

  public void rebuild() { synchronized (index) { synchronized (state) {} } }
}
