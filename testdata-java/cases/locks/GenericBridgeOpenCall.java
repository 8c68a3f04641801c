// The method behind the bridge is called with no lock held.
// expect: none
package locks.genericbridgeopencall;

public class GenericBridgeOpenCall {
  interface Encoder<T> { String encode(T value); }

  static final Object DICTIONARY = new Object(), OUTPUT = new Object();

  static final class NameEncoder implements Encoder<String> {
    @Override public String encode(String value) {
      synchronized (DICTIONARY) { return value; }
    }
  }

  private final Encoder<String> encoder = new NameEncoder();
  private String written;

  public void write(String name) {
    String encoded = encoder.encode(name);
    synchronized (OUTPUT) { written = encoded; }
  }

  public void dump() {
    synchronized (DICTIONARY) { synchronized (OUTPUT) { written = ""; } }
  }
}
