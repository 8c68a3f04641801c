// A lambda that is returned to outside code is an entry point.
// expect: deadlock
package dispatch.escapinglambda;

public class EscapingLambda {
  private final Object subscribers = new Object();
  private int count;

  public synchronized Runnable subscribe() {
    synchronized (subscribers) { count++; } // !
    return () -> { synchronized (subscribers) { synchronized (this) { count--; } } }; // !
  }
}
