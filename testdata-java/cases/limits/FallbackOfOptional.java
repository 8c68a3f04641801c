// With no custom lock, the fallback is the one that `rebuild` takes second.
// expect: deadlock
// known-miss: deadlock the result is taken for what the Optional holds
package limits.fallbackofoptional;

import java.util.Optional;

public class FallbackOfOptional {
  private final Object state = new Object(), index = new Object();
  public volatile Object custom;

  public void update() { synchronized (Optional.ofNullable(custom).orElse(state)) { synchronized (index) {} } }

  public void rebuild() { synchronized (index) { synchronized (state) {} } }
}
