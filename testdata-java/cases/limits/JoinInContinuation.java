// The future is complete by the time that its continuation runs.
// expect: none
// known-false-alarm: ui-blocking a task does not know which futures are done
package limits.joinincontinuation;

import java.util.concurrent.CompletableFuture;

public class JoinInContinuation {
  public void show(CompletableFuture<String> text) {
    text.thenRunAsync(() -> text.join(), javax.swing.SwingUtilities::invokeLater);
  }
}
