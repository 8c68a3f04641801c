// Optional.ifPresent runs its lambda under the caller's lock.
// expect: deadlock
package dispatch.optionalcallback;

import java.util.Optional;

public class OptionalCallback {
  private final Object tokens = new Object();
  private int issued;

  public synchronized void renew(Optional<String> user) {
    user.ifPresent(name -> { synchronized (tokens) { issued++; } }); // !
  }

  public void expire() { synchronized (tokens) { synchronized (this) { issued = 0; } } } // !
}
