// notifyObservers releases the subject's monitor before it calls the observers.
// expect: none
package library.observableopencall;

import java.util.Observable;
import java.util.Observer;

public class ObservableOpenCall {
  public static final class Ticker extends Observable {
    private int price;

    public synchronized int price() { return price; }
    public void tick() { setChanged(); notifyObservers(); }
  }

  public static final class Board implements Observer {
    private final Ticker ticker;
    private int shown;

    public Board(Ticker ticker) { this.ticker = ticker; ticker.addObserver(this); }
    @Override public synchronized void update(Observable source, Object argument) { shown = 0; }
    public synchronized void paint() { shown = ticker.price(); }
  }
}
