// The thread that a private constructor starts takes the locks in the callers' order.
// expect: none
package heap.factorystartsthreadinorder;

public class FactoryStartsThreadInOrder {
  private final Object entries = new Object();
  private final Object file = new Object();

  private FactoryStartsThreadInOrder() { new Thread(this::write).start(); }

  public static FactoryStartsThreadInOrder open() { return new FactoryStartsThreadInOrder(); }

  private void write() { synchronized (entries) { synchronized (file) {} } }

  public void reload() { synchronized (entries) { synchronized (file) {} } }
}
