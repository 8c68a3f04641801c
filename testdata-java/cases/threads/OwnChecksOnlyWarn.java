// A check that only warns keeps no thread out.
// expect: deadlock
package threads.ownchecksonlywarn;

import android.os.Looper;

public class OwnChecksOnlyWarn {
  private static final boolean DEBUG = Boolean.getBoolean("debug");
  private final Object model = new Object(), view = new Object();

  private static boolean isMain() { return Looper.myLooper() == Looper.getMainLooper(); }

  private static void check(String reason, boolean holds) { if (DEBUG && !holds) throw new AssertionError(reason); }

  private static void check(boolean holds) { check("wrong thread", holds); }

  private static void refuse(boolean isWrong) { if (isWrong) System.err.println("wrong thread"); }

  public void push() { check(isMain()); synchronized (model) { synchronized (view) {} } }

  public void pull() { refuse(!isMain()); synchronized (view) { synchronized (model) {} } }
}
