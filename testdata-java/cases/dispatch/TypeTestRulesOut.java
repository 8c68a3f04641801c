// The test rules out the one type that locks.
// expect: none
package dispatch.typetestrulesout;

public class TypeTestRulesOut {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  interface Part { void draw(); }

  public static class Shared implements Part { public void draw() { synchronized (B) { n++; } } }

  public static class Plain implements Part { public void draw() {} }

  public void draw(Part part, boolean wantsShared) {
    synchronized (A) { if (!(part instanceof Shared)) part.draw(); }
  }
}
