// Neither value that the mode can have leads to the second lock.
// expect: none
package dispatch.modeisnevercompact;

public class ModeIsNeverCompact {
  private static final int NORMAL = 2, AT_ONCE = 3, COMPACT = 4;
  private final Object files = new Object();
  public volatile boolean readOnly;

  public synchronized void closeIfLast() { close(NORMAL); }

  private void close(int mode) {
    if (readOnly) mode = AT_ONCE;
    if (mode == COMPACT) synchronized (files) {}
  }

  public void save() { synchronized (files) { synchronized (this) {} } }
}
