// The constructor reference is called before the lock is taken.
// expect: none
package dispatch.constructorreferenceoutside;

import java.util.function.Supplier;

public class ConstructorReferenceOutside {
  static final Object DRIVER = new Object(), POOL = new Object();

  static final class Link {
    Link() { synchronized (DRIVER) { Thread.yield(); } }
  }

  private final Supplier<Link> factory = Link::new;
  private Link idle;

  public void fill() {
    Link link = factory.get();
    synchronized (POOL) { idle = link; }
  }

  public void unload() { synchronized (DRIVER) { synchronized (POOL) { idle = null; } } }
}
