// An override runs on the thread that the overridden method names.
// expect: deadlock
package threads.overridesworker;

import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;

public class OverridesWorker {
  @UiThread
  public interface Start { void started(); }
  public interface Stop { @WorkerThread void stopped(); }

  public static class Preview implements Start {
    protected final Object camera = new Object(), surface = new Object();
    protected int n;

    @Override public void started() { synchronized (camera) { synchronized (surface) { n++; } } } // !
  }

  public static final class Recorder extends Preview implements Stop {
    @Override public void stopped() { synchronized (surface) { synchronized (camera) { n--; } } } // !
  }
}
