// A string with a space in it is a lock like any other.
// expect: deadlock
package locks.textwithspace;

public class TextWithSpace {
  private static final String NAME = "ledger lock";
  private final Object journal = new Object();
  private int n;

  public void post() { synchronized (NAME) { synchronized (journal) { n++; } } } // !

  public void audit() { synchronized (journal) { synchronized (NAME) { n--; } } } // !
}
