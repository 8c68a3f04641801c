// The listener of one future waits for another on the UI thread.
// expect: ui-blocking
package blocking.listenergetsotherfuture;

import com.google.common.util.concurrent.ListenableFuture;
import javax.swing.SwingUtilities;

public class ListenerGetsOtherFuture {
  public void open(ListenableFuture<String> camera, ListenableFuture<String> permission) {
    camera.addListener(() -> show(permission), SwingUtilities::invokeLater);
  }

  private static void show(ListenableFuture<String> result) {
    try {
      System.out.println(result.get()); // !
    } catch (Exception ignored) {
    }
  }
}
