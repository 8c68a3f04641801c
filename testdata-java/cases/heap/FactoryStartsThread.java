// The thread that a private constructor starts meets the callers of the object that the factory returns.
// expect: deadlock
package heap.factorystartsthread;

public class FactoryStartsThread {
  private final Object entries = new Object();
  private final Object file = new Object();

  private FactoryStartsThread() { new Thread(this::write).start(); }

  public static FactoryStartsThread open() { return new FactoryStartsThread(); }

  private void write() { synchronized (file) { synchronized (entries) {} } } // !

  public void reload() { synchronized (entries) { synchronized (file) {} } } // !
}
