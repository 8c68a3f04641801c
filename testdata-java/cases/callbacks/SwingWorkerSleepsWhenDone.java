// `done` runs on the event thread.
// expect: ui-blocking
package callbacks.swingworkersleepswhendone;

public class SwingWorkerSleepsWhenDone extends javax.swing.SwingWorker<String, Void> {
  @Override protected String doInBackground() { return "page"; }

  @Override protected void done() {
    try {
      get();
      Thread.sleep(100); // !
    } catch (Exception e) {
      return;
    }
  }
}
