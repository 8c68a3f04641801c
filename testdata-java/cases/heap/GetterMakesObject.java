// The getter returns a new object each time, which nobody else can hold.
// expect: none
package heap.gettermakesobject;

public class GetterMakesObject {
  static final class Engine {
    private final Object lock = new Object();

    Object lock() { return new Object(); }
  }

  private final Engine engine = new Engine();
  private int rpm;

  private Engine engine() { return engine; }
  public synchronized void start() { synchronized (engine().lock()) { rpm = 800; } }
  public void stall() { synchronized (engine().lock()) { synchronized (this) { rpm = 0; } } }
}
