// The worker that its owner keeps in a field is the one that has ended.
// expect: none
package callbacks.ownerasksfinishedworker;

public class OwnerAsksFinishedWorker {
  private javax.swing.SwingWorker<String, Void> worker;

  public void load() {
    worker = new javax.swing.SwingWorker<String, Void>() {
      @Override protected String doInBackground() { return "page"; }

      @Override protected void done() { show(); }
    };
    worker.execute();
  }

  private void show() {
    try {
      worker.get();
    } catch (Exception e) {
      return;
    }
  }
}
