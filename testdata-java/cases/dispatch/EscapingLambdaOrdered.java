// The returned lambda does not inherit the lock under which it was made.
// expect: none
package dispatch.escapinglambdaordered;

public class EscapingLambdaOrdered {
  private final Object subscribers = new Object();
  private int count;

  public synchronized Runnable subscribe() {
    synchronized (subscribers) { count++; }
    synchronized (subscribers) { return () -> { synchronized (this) { count--; } }; }
  }
}
