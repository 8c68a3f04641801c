// The one implementation that locks has returned before the call.
// expect: none
package dispatch.ruledoutbyinstanceof;

public class RuledOutByInstanceOf {
  public interface Blob { int length(); }

  public static class Plain implements Blob { @Override public int length() { return 0; } }

  public static class Client implements Blob {
    @Override public synchronized int length() { return 1; }

    public synchronized int find(Blob pattern) {
      if (pattern instanceof Client) return -1;
      return pattern.length();
    }
  }
}
