// Two objects can be made with the same accounts in opposite roles.
// expect: deadlock
package order.paircapturedbykeptlambda;

public class PairCapturedByKeptLambda {
  public static class Account {}

  private final Runnable move;

  public PairCapturedByKeptLambda(Account from, Account to) {
    move = () -> { synchronized (from) { synchronized (to) {} } }; // !
  }

  public void run() { move.run(); }
}
