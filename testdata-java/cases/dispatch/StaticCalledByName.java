// The static method is the one that is called.
// expect: none
package dispatch.staticcalledbyname;

public class StaticCalledByName {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  interface Tools { static void flush() {} }

  interface Sink { default void flush() { synchronized (B) { n++; } } }

  static final class Pipe implements Tools, Sink {}

  public void run() { synchronized (A) { Tools.flush(); } }
}
