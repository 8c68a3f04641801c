// The locking step is passed only where no lock is held.
// expect: none
package dispatch.callerpicksquiettarget;

public class CallerPicksQuietTarget {
  interface Step { void apply(); }

  static final Object LEDGER = new Object(), RATES = new Object();

  static final class Round implements Step { @Override public void apply() {} }

  static final class Convert implements Step {
    @Override public void apply() { synchronized (RATES) { Thread.yield(); } }
  }

  private static void twice(Step step) { step.apply(); step.apply(); }
  public static void post() { synchronized (LEDGER) { twice(new Round()); } }
  public static void preview() { twice(new Convert()); }
  public static void revalue() { synchronized (RATES) { synchronized (LEDGER) { Thread.yield(); } } }
}
