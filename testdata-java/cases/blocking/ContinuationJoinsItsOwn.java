// Both futures are complete by the time that their continuation runs.
// expect: none
package blocking.continuationjoinsitsown;

import java.util.concurrent.CompletableFuture;

public class ContinuationJoinsItsOwn {
  public void show(CompletableFuture<String> title, CompletableFuture<String> body) {
    title.thenRunAsync(() -> title.join(), javax.swing.SwingUtilities::invokeLater);
    CompletableFuture.allOf(title, body)
        .thenRunAsync(() -> System.out.println(body.join()), javax.swing.SwingUtilities::invokeLater);
  }
}
