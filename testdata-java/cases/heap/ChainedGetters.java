// Getters that return fields name the same lock as the fields.
// expect: deadlock
package heap.chainedgetters;

public class ChainedGetters {
  static final class Engine {
    private final Object lock = new Object();

    Object lock() { return lock; }
  }

  private final Engine engine = new Engine();
  private int rpm;

  private Engine engine() { return engine; }
  public synchronized void start() { synchronized (engine().lock()) { rpm = 800; } } // !
  public void stall() { synchronized (engine().lock()) { synchronized (this) { rpm = 0; } } } // !
}
