// The state machine takes the second lock in its third call of itself.
// expect: deadlock
// known-miss: deadlock a method is entered twice at most
package limits.thirdturnofrecursion;

public class ThirdTurnOfRecursion {
  private enum State { NEW, RUNNING, DONE }

  private final Object a = new Object();
  private final Object b = new Object();

  private void enter(State state) {
    switch (state) {
      case NEW: enter(State.RUNNING); break;
      case RUNNING: enter(State.DONE); break;
      case DONE: synchronized (b) {}
    }
  }

  public void start() { synchronized (a) { enter(State.NEW); } }

  public void stop() { synchronized (b) { synchronized (a) {} } }
}
