// Each `append` reads the other buffer under its own monitor.
// expect: deadlock
package library.stringbuffersswapped;

public class StringBuffersSwapped {
  private final StringBuffer head = new StringBuffer(), tail = new StringBuffer();

  public void join() { head.append(tail); } // !

  public void rotate() { tail.append(head); } // !
}
