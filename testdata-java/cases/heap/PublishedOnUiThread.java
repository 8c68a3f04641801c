// Both sides run on the UI thread.
// expect: none
package heap.publishedonuithread;

import androidx.annotation.UiThread;
import java.util.ArrayList;
import java.util.List;

public class PublishedOnUiThread {
  private final List<Tab> tabs = new ArrayList<>();

  private class Tab {
    synchronized void show() { count(); }

    synchronized void close() {}
  }

  @UiThread
  public void open() {
    Tab tab = new Tab();
    tabs.add(tab);
    tab.show();
  }

  private synchronized void count() {}

  @UiThread
  public synchronized void closeAll() { for (Tab tab : tabs) tab.close(); }
}
