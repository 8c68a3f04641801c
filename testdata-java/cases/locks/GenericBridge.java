// A call through a generic interface lands in a bridge method first.
// expect: deadlock
package locks.genericbridge;

public class GenericBridge {
  interface Encoder<T> { String encode(T value); }

  static final Object DICTIONARY = new Object(), OUTPUT = new Object();

  static final class NameEncoder implements Encoder<String> {
    @Override public String encode(String value) {
      synchronized (DICTIONARY) { return value; } // !
    }
  }

  private final Encoder<String> encoder = new NameEncoder();
  private String written;

  public void write(String name) {
    synchronized (OUTPUT) { written = encoder.encode(name); } // !
  }

  public void dump() {
    synchronized (DICTIONARY) { synchronized (OUTPUT) { written = ""; } } // !
  }
}
