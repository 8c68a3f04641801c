// The wait is skipped on JavaFX's application thread.
// expect: none
package handoffs.javafxthreadtest;

import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;

public class JavaFxThreadTest {
  public void show(CompletableFuture<String> report) { Platform.runLater(() -> read(report)); }

  private static void read(CompletableFuture<String> report) {
    if (Platform.isFxApplicationThread()) return;
    report.join();
  }
}
