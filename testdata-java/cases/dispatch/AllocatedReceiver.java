// The receiver's allocation says which override runs.
// expect: deadlock
package dispatch.allocatedreceiver;

public class AllocatedReceiver {
  static final Object SPOOL = new Object(), CONFIG = new Object();

  abstract static class Format { abstract void write(); }
  static final class Plain extends Format { @Override void write() {} }

  static final class Styled extends Format {
    @Override void write() { synchronized (CONFIG) { Thread.yield(); } } // !
  }

  public void print() {
    Format format = new Styled();
    synchronized (SPOOL) { format.write(); } // !
  }

  public void reconfigure() { synchronized (CONFIG) { synchronized (SPOOL) { Thread.yield(); } } } // !
}
