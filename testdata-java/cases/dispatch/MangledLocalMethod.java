// scalac makes a local method public under such a name, but only its own class calls it.
// expect: none
package dispatch.mangledlocalmethod;

public class MangledLocalMethod {
  public static final class Lazy {}

  public static Runnable spawn() {
    Lazy first = new Lazy();
    Lazy second = new Lazy();
    return () -> app$Main$$start$1(first, second);
  }

  public static void app$Main$$start$1(Lazy first, Lazy second) {
    synchronized (first) { synchronized (second) {} }
  }
}
