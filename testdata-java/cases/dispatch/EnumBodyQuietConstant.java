// The constant that is used under the lock has a body that takes none.
// expect: none
package dispatch.enumbodyquietconstant;

public class EnumBodyQuietConstant {
  static final Object STORE = new Object(), DISK = new Object();

  enum Durability {
    MEMORY { @Override void commit() {} },

    SYNCED { @Override void commit() { synchronized (DISK) { Thread.yield(); } } };
    abstract void commit();
  }

  public static void put() { synchronized (STORE) { Durability.MEMORY.commit(); } }
  public static void checkpoint() { synchronized (DISK) { synchronized (STORE) { Thread.yield(); } } }
}
