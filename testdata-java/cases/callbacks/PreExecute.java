// onPreExecute runs on the UI thread.
// expect: ui-io
package callbacks.preexecute;

import android.os.AsyncTask;
import java.io.File;

public class PreExecute extends AsyncTask<String, Void, Boolean> {
  File folder;

  @Override protected void onPreExecute() { folder.mkdir(); } // !
  @Override protected Boolean doInBackground(String... names) { return new File(folder, names[0]).delete(); }
}
