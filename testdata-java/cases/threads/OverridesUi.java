// Both overrides inherit the UI thread, one from the method and one from its interface.
// expect: none
package threads.overridesui;

import androidx.annotation.MainThread;
import androidx.annotation.UiThread;

public class OverridesUi {
  @UiThread
  public interface Start { void started(); }
  public interface Stop { @MainThread void stopped(); }

  public static class Preview implements Start {
    protected final Object camera = new Object(), surface = new Object();
    protected int n;

    @Override public void started() { synchronized (camera) { synchronized (surface) { n++; } } }
  }

  public static final class Recorder extends Preview implements Stop {
    @Override public void stopped() { synchronized (surface) { synchronized (camera) { n--; } } }
  }
}
