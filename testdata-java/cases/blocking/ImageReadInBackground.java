// The listener leaves the reading to another thread.
// expect: none
package blocking.imagereadinbackground;

import java.io.File;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.swing.JButton;

public class ImageReadInBackground {
  public void attach(JButton button, File file) {
    button.addActionListener(event -> new Thread(() -> load(file)).start());
  }

  private static void load(File file) {
    try {
      ImageIO.read(file);
    } catch (IOException ignored) {
    }
  }
}
