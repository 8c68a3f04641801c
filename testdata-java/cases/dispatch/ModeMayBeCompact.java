// The mode that is passed leads to the second lock.
// expect: deadlock
package dispatch.modemaybecompact;

public class ModeMayBeCompact {
  private static final int NORMAL = 2, AT_ONCE = 3, COMPACT = 4;
  private final Object files = new Object();
  public volatile boolean readOnly;

  public synchronized void closeIfLast() { close(COMPACT); }

  private void close(int mode) {
    if (readOnly) mode = AT_ONCE;
    if (mode == COMPACT) synchronized (files) {}
  }

  public void save() { synchronized (files) { synchronized (this) {} } }
}
