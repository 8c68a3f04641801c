// The predicate runs over a copy of the synchronized list.
// expect: none
package library.synchronizedlistcopied;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class SynchronizedListCopied {
  private final List<String> topics = Collections.synchronizedList(new ArrayList<>());
  private String muted = "";

  public void prune() { new ArrayList<>(topics).removeIf(this::isMuted); }
  private synchronized boolean isMuted(String topic) { return topic.equals(muted); }
  public synchronized void follow(String topic) { topics.add(topic); }
}
