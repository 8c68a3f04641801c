// An ActionListener runs on Swing's event thread.
// expect: ui-io
package handoffs.swinglistener;

import java.io.File;
import javax.swing.JButton;

public class SwingListener {
  public void bind(JButton button, File file) { button.addActionListener(event -> file.delete()); } // !
}
