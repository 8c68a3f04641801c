// Each `removeAll` locks its receiver, and then its argument.
// expect: deadlock
package library.synchronizedsetsswapped;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

public class SynchronizedSetsSwapped {
  private final Set<String> online = Collections.synchronizedSet(new HashSet<>());
  private final Set<String> away = Collections.synchronizedSet(new HashSet<>());

  public void dropAway() { online.removeAll(away); } // !

  public void dropOnline() { away.removeAll(online); } // !
}
