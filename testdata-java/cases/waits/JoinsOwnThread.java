// The thread joins the field that holds itself.
// expect: self-deadlock
package waits.joinsownthread;

public class JoinsOwnThread {
  private Display display;

  private final class Display extends Thread {
    private final Thread previous;

    Display(Thread previous) { this.previous = previous; }

    public void run() {
      try { if (previous != null) display.join(); } catch (InterruptedException stop) {}
    }
  }

  public void show() {
    display = new Display(display);
    display.start();
  }
}
