// Checks of three shapes keep both methods on the UI thread.
// expect: none
package threads.ownchecksconfine;

import android.os.Looper;

public class OwnChecksConfine {
  private static final boolean DEBUG = Boolean.getBoolean("debug");
  private final Object model = new Object(), view = new Object();

  private static boolean isMain() { return Looper.myLooper() == Looper.getMainLooper(); }

  private static void check(String reason, boolean holds) { if (DEBUG && !holds) throw new AssertionError(reason); }

  private static void check(boolean holds) { check("wrong thread", holds); }

  private static void refuse(boolean isWrong) { if (isWrong) throw new IllegalStateException(); }

  public void push() { check(isMain()); synchronized (model) { synchronized (view) {} } }

  public void pull() { refuse(!isMain()); synchronized (view) { synchronized (model) {} } }
}
