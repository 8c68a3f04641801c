// Each call of the factory makes a thread of its own.
// expect: none
package itself.twoexecutorsofonefactory;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TwoExecutorsOfOneFactory {
  private final ExecutorService parser, writer;

  private TwoExecutorsOfOneFactory(ExecutorService parser, ExecutorService writer) {
    this.parser = parser;
    this.writer = writer;
  }

  private static ExecutorService single() { return Executors.newSingleThreadExecutor(); }

  public static TwoExecutorsOfOneFactory create() { return new TwoExecutorsOfOneFactory(single(), single()); }

  public void run() { parser.submit(() -> writer.submit(() -> 1).get()); }
}
