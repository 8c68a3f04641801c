// The copy is made before the receiver is locked, as `Vector.addAll` does by itself.
// expect: none
package library.synchronizedsetcopiedfirst;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.Vector;

public class SynchronizedSetCopiedFirst {
  private final Set<String> online = Collections.synchronizedSet(new HashSet<>());
  private final Set<String> away = Collections.synchronizedSet(new HashSet<>());
  private final List<String> read = new Vector<>(), unread = new Vector<>();

  public void dropAway() { online.removeAll(away); }

  public void dropOnline() { away.removeAll(new HashSet<>(online)); }

  public void markRead() { read.addAll(unread); }

  public void markUnread() { unread.addAll(read); }
}
