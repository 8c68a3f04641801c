// The two executors are two threads, though one method makes both.
// expect: deadlock
package threads.twothreadsofonefactory;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TwoThreadsOfOneFactory {
  private final Object a = new Object(), b = new Object();
  private final ExecutorService parser, writer;

  private TwoThreadsOfOneFactory(ExecutorService parser, ExecutorService writer) {
    this.parser = parser;
    this.writer = writer;
  }

  private static ExecutorService single() { return Executors.newSingleThreadExecutor(); }

  public static TwoThreadsOfOneFactory create() { return new TwoThreadsOfOneFactory(single(), single()); }

  public void run() {
    parser.execute(() -> { synchronized (a) { synchronized (b) {} } }); // !
    writer.execute(() -> { synchronized (b) { synchronized (a) {} } }); // !
  }
}
