// The task has ended when its result is delivered.
// expect: none
package callbacks.taskresultafterend;

import android.os.AsyncTask;

public class TaskResultAfterEnd extends AsyncTask<Void, Void, String> {
  @Override protected String doInBackground(Void... none) { return "page"; }

  @Override protected void onPostExecute(String page) { show(); }

  private void show() {
    try {
      get();
    } catch (Exception e) {
      return;
    }
  }
}
