// A list asks for its size on the UI thread.
// expect: ui-io
package blocking.adaptercounts;

import android.widget.BaseAdapter;
import java.io.File;

public class AdapterCounts extends BaseAdapter {
  private final File folder = new File("photos");

  public int getCount() { return folder.list().length; } // !

  @Override
  public android.view.View getView(int position, android.view.View recycled, android.view.ViewGroup parent) { return recycled; }
}
