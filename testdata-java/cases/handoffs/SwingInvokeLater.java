// Swing's event thread is a UI thread.
// expect: ui-blocking
package handoffs.swinginvokelater;

import java.util.concurrent.CompletableFuture;
import javax.swing.SwingUtilities;

public class SwingInvokeLater {
  public void show(CompletableFuture<String> report) {
    SwingUtilities.invokeLater(() -> report.join()); // !
  }
}
