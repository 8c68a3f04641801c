// JavaFX's application thread is a UI thread.
// expect: ui-blocking
package handoffs.javafxrunlater;

import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;

public class JavaFxRunLater {
  public void show(CompletableFuture<String> report) { Platform.runLater(() -> read(report)); }

  private static void read(CompletableFuture<String> report) {
    report.join(); // !
  }
}
