// The allocated receiver is the override that takes no lock.
// expect: none
package dispatch.allocatedquietreceiver;

public class AllocatedQuietReceiver {
  static final Object SPOOL = new Object(), CONFIG = new Object();

  abstract static class Format { abstract void write(); }
  static final class Plain extends Format { @Override void write() {} }

  static final class Styled extends Format {
    @Override void write() { synchronized (CONFIG) { Thread.yield(); } }
  }

  public void print() {
    Format format = new Plain();
    synchronized (SPOOL) { format.write(); }
  }

  public void reconfigure() { synchronized (CONFIG) { synchronized (SPOOL) { Thread.yield(); } } }
}
