// Each thread joins the one that it replaces.
// expect: none
package waits.joinsolderthread;

public class JoinsOlderThread {
  private Display display;

  private final class Display extends Thread {
    private final Thread previous;

    Display(Thread previous) { this.previous = previous; }

    public void run() {
      try { if (previous != null) previous.join(); } catch (InterruptedException stop) {}
    }
  }

  public void show() {
    display = new Display(display);
    display.start();
  }
}
