// A child that outside code can reach locks itself and then its parent.
// expect: deadlock
package heap.childexposed;

public class ChildExposed {
  private final Parser parser = new Parser(this);
  private int errors;

  public Parser parser() { return parser; }
  public synchronized void load() { parser.parse(); } // !
  synchronized void error() { errors++; }

  public static final class Parser {
    private final ChildExposed document;

    Parser(ChildExposed document) { this.document = document; }
    public synchronized void parse() { document.error(); } // !
  }
}
