// The result is there when `done` runs.
// expect: none
package callbacks.swingworkertakesresult;

public class SwingWorkerTakesResult extends javax.swing.SwingWorker<String, Void> {
  @Override protected String doInBackground() { return "page"; }

  @Override protected void done() {
    try {
      get();
    } catch (Exception e) {
      return;
    }
  }
}
