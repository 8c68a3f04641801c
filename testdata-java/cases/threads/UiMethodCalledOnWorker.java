// The list calls both methods on the UI thread, but a worker calls one too.
// expect: deadlock
package threads.uimethodcalledonworker;

import android.widget.BaseAdapter;

public class UiMethodCalledOnWorker extends BaseAdapter {
  private final Object rows = new Object();
  private final Object ids = new Object();

  public int getCount() { synchronized (rows) { synchronized (ids) { return 1; } } }

  public long getItemId(int position) { synchronized (ids) { synchronized (rows) { return 1; } } }

  public void preload() { new Thread(() -> getCount()).start(); }

  @Override
  public android.view.View getView(int position, android.view.View recycled, android.view.ViewGroup parent) { return recycled; }
}
