// The caller has found the receiver to be the constant whose case takes no lock.
// expect: none
package dispatch.receivertestedasothercase;

public class ReceiverTestedAsOtherCase {
  private static final Object A = new Object(), B = new Object();

  enum Api {
    OLD, NEW;

    void probe() {
      switch (this) {
        case NEW: synchronized (B) {} break;
        default:
      }
    }
  }

  public static void create(int index) {
    Api api = Api.values()[index];
    synchronized (A) { if (api == Api.OLD) api.probe(); }
  }

  public static void reset() { synchronized (B) { synchronized (A) {} } }
}
