// Each of a view's post methods runs its task on the UI thread.
// expect: ui-io
// expect: ui-io
// expect: ui-io
package handoffs.viewposts;

import android.view.View;
import androidx.annotation.WorkerThread;
import java.io.File;

@WorkerThread
public class ViewPosts {
  public void now(View view, File file) { view.post(() -> file.delete()); } // !
  public void later(View view, File file) { view.postDelayed(() -> file.mkdir(), 100); } // !
  public void nextFrame(View view, File file) { view.postOnAnimation(() -> file.list()); } // !
}
