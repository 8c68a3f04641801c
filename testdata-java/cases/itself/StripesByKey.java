// Two keys can pick one stripe.
// expect: self-deadlock
package itself.stripesbykey;

public class StripesByKey {
  private final java.util.concurrent.locks.StampedLock[] stripes = new java.util.concurrent.locks.StampedLock[4];

  public void lockAll(String[] keys) {
    for (String key : keys) stripes[key.hashCode() & 3].writeLock(); // !
  }
}
