// The continuation joins a future that it does not follow.
// expect: ui-blocking
package blocking.continuationjoinsother;

import java.util.concurrent.CompletableFuture;

public class ContinuationJoinsOther {
  public void show(CompletableFuture<String> title, CompletableFuture<String> body) {
    title.thenRunAsync(() -> title.join(), javax.swing.SwingUtilities::invokeLater);
    CompletableFuture.allOf(title)
        .thenRunAsync(() -> System.out.println(body.join()), javax.swing.SwingUtilities::invokeLater); // !
  }
}
