// A future is complete by the time that its listener runs.
// expect: none
package blocking.listenergetsitsfuture;

import com.google.common.util.concurrent.ListenableFuture;
import javax.swing.SwingUtilities;

public class ListenerGetsItsFuture {
  public void open(ListenableFuture<String> camera, ListenableFuture<String> permission) {
    camera.addListener(() -> show(camera), SwingUtilities::invokeLater);
  }

  private static void show(ListenableFuture<String> result) {
    try {
      System.out.println(result.get());
    } catch (Exception ignored) {
    }
  }
}
