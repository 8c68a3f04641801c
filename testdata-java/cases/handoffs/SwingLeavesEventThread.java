// The task on Swing's event thread starts another thread for the wait.
// expect: none
package handoffs.swingleaveseventthread;

import java.util.concurrent.CompletableFuture;
import javax.swing.SwingUtilities;

public class SwingLeavesEventThread {
  public void show(CompletableFuture<String> report) {
    SwingUtilities.invokeLater(() -> new Thread(() -> report.join()).start());
  }
}
