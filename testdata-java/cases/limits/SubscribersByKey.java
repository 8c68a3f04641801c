// The event that is posted under the lock never goes to the subscriber that locks.
// expect: none
// known-false-alarm: deadlock a map's values count as one
package limits.subscribersbykey;

import java.util.HashMap;
import java.util.Map;

public class SubscribersByKey {
  private final Map<String, Runnable> subscribers = new HashMap<>();
  private final Object state = new Object();
  private final Object file = new Object();

  public SubscribersByKey() {
    subscribers.put("save", () -> { synchronized (file) {} });
    subscribers.put("tick", () -> {});
  }

  public void tick() { synchronized (state) { subscribers.get("tick").run(); } }

  public void load() { synchronized (file) { synchronized (state) {} } }
}
