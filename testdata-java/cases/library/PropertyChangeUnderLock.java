// A synchronized setter fires to a listener that reads the model under its own monitor.
// expect: deadlock
package library.propertychangeunderlock;

import java.beans.*;

public class PropertyChangeUnderLock {
  public static class Model {
    private final PropertyChangeSupport support = new PropertyChangeSupport(this);

    public void listen(PropertyChangeListener listener) { support.addPropertyChangeListener(listener); }

    public synchronized void set(int value) { support.firePropertyChange("value", 0, value); } // !

    public synchronized int get() { return 0; }
  }

  public static class Panel implements PropertyChangeListener {
    private final Model model;

    public Panel(Model model) { this.model = model; model.listen(this); }

    @Override public synchronized void propertyChange(PropertyChangeEvent event) {}

    public synchronized void draw() { model.get(); } // !
  }
}
