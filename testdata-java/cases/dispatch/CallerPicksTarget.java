// A call on a parameter is resolved by each caller.
// expect: deadlock
package dispatch.callerpickstarget;

public class CallerPicksTarget {
  interface Step { void apply(); }

  static final Object LEDGER = new Object(), RATES = new Object();

  static final class Round implements Step { @Override public void apply() {} }

  static final class Convert implements Step {
    @Override public void apply() { synchronized (RATES) { Thread.yield(); } } // !
  }

  private static void twice(Step step) { step.apply(); step.apply(); }
  public static void post() { synchronized (LEDGER) { twice(new Convert()); } } // !
  public static void preview() { twice(new Round()); }
  public static void revalue() { synchronized (RATES) { synchronized (LEDGER) { Thread.yield(); } } } // !
}
