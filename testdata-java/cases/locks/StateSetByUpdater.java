// Only an updater changes the state, so the first constant decides nothing.
// expect: deadlock
package locks.statesetbyupdater;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;

public class StateSetByUpdater {
  private enum State { NEW, RUNNING }

  private static final AtomicReferenceFieldUpdater<StateSetByUpdater, State> STATE =
      AtomicReferenceFieldUpdater.newUpdater(StateSetByUpdater.class, State.class, "state");

  private final Object a = new Object();
  private final Object b = new Object();
  private volatile State state = State.NEW;

  public void start() { STATE.set(this, State.RUNNING); }

  public void stop() {
    switch (state) {
      case RUNNING:
        synchronized (a) { synchronized (b) {} } // !
        break;
      default:
    }
  }

  public void flush() { synchronized (b) { synchronized (a) {} } } // !
}
