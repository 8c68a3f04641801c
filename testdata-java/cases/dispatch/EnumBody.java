// The body of an enum constant takes the second lock.
// expect: deadlock
package dispatch.enumbody;

public class EnumBody {
  static final Object STORE = new Object(), DISK = new Object();

  enum Durability {
    MEMORY { @Override void commit() {} },

    SYNCED { @Override void commit() { synchronized (DISK) { Thread.yield(); } } }; // !
    abstract void commit();
  }

  public static void put() { synchronized (STORE) { Durability.SYNCED.commit(); } } // !
  public static void checkpoint() { synchronized (DISK) { synchronized (STORE) { Thread.yield(); } } } // !
}
