// The child is only called by its parent, so locking the parent is re-entry.
// expect: none
package heap.childhidden;

public class ChildHidden {
  private final Parser parser = new Parser(this);
  private int errors;

  public synchronized void load() { parser.parse(); }
  synchronized void error() { errors++; }

  private static final class Parser {
    private final ChildHidden document;

    Parser(ChildHidden document) { this.document = document; }
    synchronized void parse() { document.error(); }
  }
}
