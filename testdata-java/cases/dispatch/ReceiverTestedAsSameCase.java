// The caller has only ruled out the constant whose case takes no lock.
// expect: deadlock
package dispatch.receivertestedassamecase;

public class ReceiverTestedAsSameCase {
  private static final Object A = new Object(), B = new Object();

  enum Api {
    OLD, NEW;

    void probe() {
      switch (this) {
        case NEW: synchronized (B) {} break; // !
        default:
      }
    }
  }

  public static void create(int index) {
    Api api = Api.values()[index];
    synchronized (A) { if (api != Api.OLD) api.probe(); }
  }

  public static void reset() { synchronized (B) { synchronized (A) {} } }
}
