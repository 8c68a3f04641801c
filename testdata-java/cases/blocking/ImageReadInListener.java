// A Swing listener reads an image from the disk.
// expect: ui-io
package blocking.imagereadinlistener;

import java.io.File;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.swing.JButton;

public class ImageReadInListener {
  public void attach(JButton button, File file) {
    button.addActionListener(event -> load(file));
  }

  private static void load(File file) {
    try {
      ImageIO.read(file); // !
    } catch (IOException ignored) {
    }
  }
}
