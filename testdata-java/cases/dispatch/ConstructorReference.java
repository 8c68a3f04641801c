// A constructor reference runs a constructor that takes a static lock.
// expect: deadlock
package dispatch.constructorreference;

import java.util.function.Supplier;

public class ConstructorReference {
  static final Object DRIVER = new Object(), POOL = new Object();

  static final class Link {
    Link() { synchronized (DRIVER) { Thread.yield(); } } // !
  }

  private final Supplier<Link> factory = Link::new;
  private Link idle;

  public void fill() {
    synchronized (POOL) { idle = factory.get(); } // !
  }

  public void unload() { synchronized (DRIVER) { synchronized (POOL) { idle = null; } } } // !
}
