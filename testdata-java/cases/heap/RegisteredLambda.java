// A lambda in a list of listeners is run under the source's lock.
// expect: deadlock
package heap.registeredlambda;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

public class RegisteredLambda {
  public static final class Thermostat {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private int degrees;

    void listen(Runnable listener) { listeners.add(listener); }
    synchronized int degrees() { return degrees; }

    public void set(int value) {
      synchronized (this) {
        degrees = value;
        for (Runnable listener : listeners) listener.run(); // !
      }
    }
  }

  public final Thermostat thermostat = new Thermostat();
  private int shown;

  public RegisteredLambda() { thermostat.listen(() -> blank()); }
  private synchronized void blank() { shown = 0; }
  public synchronized void redraw() { shown = thermostat.degrees(); } // !
}
