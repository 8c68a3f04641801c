// Outside code may set the flag of the new event.
// expect: deadlock
package heap.setbyoutsidelistener;

public class SetByOutsideListener {
  public static final class Event {
    private boolean isCancelled;
    public void cancel() { isCancelled = true; }
  }

  public interface Listener { void on(Event event); }

  public static class Quiet implements Listener { public void on(Event event) {} }

  private final Object state = new Object(), log = new Object();

  public void change(Listener listener) {
    Event event = new Event();
    listener.on(event);
    synchronized (state) { if (event.isCancelled) synchronized (log) {} }
  }

  public void report() { synchronized (log) { synchronized (state) {} } }
}
