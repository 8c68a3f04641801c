// The task that has ended is not the one that is asked for its result.
// expect: ui-blocking
package callbacks.taskwaitsforsibling;

import android.os.AsyncTask;

public class TaskWaitsForSibling extends AsyncTask<Void, Void, String> {
  private final AsyncTask<Void, Void, String> sibling;

  public TaskWaitsForSibling(AsyncTask<Void, Void, String> sibling) { this.sibling = sibling; }

  @Override protected String doInBackground(Void... none) { return "page"; }

  @Override protected void onPostExecute(String page) {
    try {
      sibling.get(); // !
    } catch (Exception e) {
      return;
    }
  }
}
