// The task has not begun when it is asked for its result.
// expect: ui-blocking
package callbacks.taskresultbeforestart;

import android.os.AsyncTask;

public class TaskResultBeforeStart extends AsyncTask<Void, Void, String> {
  @Override protected String doInBackground(Void... none) { return "page"; }

  @Override protected void onPreExecute() { show(); }

  private void show() {
    try {
      get(); // !
    } catch (Exception e) {
      return;
    }
  }
}
