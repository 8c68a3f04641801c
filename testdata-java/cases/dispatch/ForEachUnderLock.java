// forEach runs its lambda at once, under the caller's lock.
// expect: deadlock
package dispatch.foreachunderlock;

import java.util.ArrayList;
import java.util.List;

public class ForEachUnderLock {
  private final List<String> names = new ArrayList<>(List.of("root"));
  private final Object index = new Object();
  private int size;

  public synchronized void reindex() {
    names.forEach(name -> { synchronized (index) { size++; } }); // !
  }

  public void search() { synchronized (index) { synchronized (this) { size = names.size(); } } } // !
}
