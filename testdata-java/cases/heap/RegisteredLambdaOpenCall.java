// The listeners are run after the source's lock is released.
// expect: none
package heap.registeredlambdaopencall;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

public class RegisteredLambdaOpenCall {
  public static final class Thermostat {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private int degrees;

    void listen(Runnable listener) { listeners.add(listener); }
    synchronized int degrees() { return degrees; }

    public void set(int value) {
      synchronized (this) {
        degrees = value;
      }
      for (Runnable listener : listeners) listener.run();
    }
  }

  public final Thermostat thermostat = new Thermostat();
  private int shown;

  public RegisteredLambdaOpenCall() { thermostat.listen(() -> blank()); }
  private synchronized void blank() { shown = 0; }
  public synchronized void redraw() { shown = thermostat.degrees(); }
}
