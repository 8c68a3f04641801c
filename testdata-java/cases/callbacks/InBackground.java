// doInBackground does not run on the UI thread.
// expect: none
package callbacks.inbackground;

import android.os.AsyncTask;
import java.io.File;

public class InBackground extends AsyncTask<String, Void, Boolean> {
  File folder;

  @Override protected Boolean doInBackground(String... names) { return new File(folder, names[0]).delete(); }
}
