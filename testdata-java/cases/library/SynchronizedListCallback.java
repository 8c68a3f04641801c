// removeIf of a synchronized list runs its predicate under the list's monitor.
// expect: deadlock
package library.synchronizedlistcallback;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class SynchronizedListCallback {
  private final List<String> topics = Collections.synchronizedList(new ArrayList<>());
  private String muted = "";

  public void prune() { topics.removeIf(this::isMuted); } // !
  private synchronized boolean isMuted(String topic) { return topic.equals(muted); }
  public synchronized void follow(String topic) { topics.add(topic); } // !
}
