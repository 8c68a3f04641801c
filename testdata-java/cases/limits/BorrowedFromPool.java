// No two threads have one parser at once.
// expect: none
// known-false-alarm: deadlock the elements of a collection count as shared
package limits.borrowedfrompool;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class BorrowedFromPool {
  private static class Parser {
    synchronized void reset() {}

    synchronized void parse(BorrowedFromPool owner) { owner.count(); }
  }

  private final BlockingQueue<Parser> idle = new LinkedBlockingQueue<>();

  public BorrowedFromPool() { idle.add(new Parser()); }

  synchronized void count() {}

  public synchronized void reset() {
    Parser parser = idle.poll();
    if (parser != null) { parser.reset(); idle.add(parser); }
  }

  public void parse() {
    Parser parser = idle.poll();
    if (parser != null) { parser.parse(this); idle.add(parser); }
  }
}
