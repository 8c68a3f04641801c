// A synchronized toString somewhere is no reason to suspect every call of toString.
// expect: none
package dispatch.noguessontostring;

public class NoGuessOnToString {
  static final Object OUTPUT = new Object();

  public static final class Gauge {
    private int value;

    @Override public synchronized String toString() { return "gauge " + value; }
    public synchronized void publish() { synchronized (OUTPUT) { value = 0; } }
  }

  private final Object label = new StringBuilder("total");

  public String describe() { synchronized (OUTPUT) { return label.toString(); } }
}
