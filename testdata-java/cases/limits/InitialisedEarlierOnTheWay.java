// The first call has set the flag, so the second takes no lock.
// expect: none
// known-false-alarm: deadlock what a call writes is not followed
package limits.initialisedearlierontheway;

public class InitialisedEarlierOnTheWay {
  private final Object setUp = new Object();
  private final Object writer = new Object();
  private volatile boolean isReady;

  private void prepare() { if (!isReady) synchronized (setUp) { isReady = true; } }

  public void write() {
    prepare();
    synchronized (writer) { prepare(); }
  }

  public void close() { synchronized (setUp) { synchronized (writer) {} } }
}
