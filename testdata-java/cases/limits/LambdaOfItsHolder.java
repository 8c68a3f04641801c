// The lambda is kept by the object that it captures, so it re-enters.
// expect: none
// known-false-alarm: deadlock a lambda that a setter stores is not tied to its holder
package limits.lambdaofitsholder;

public class LambdaOfItsHolder {
  private Runnable consumer;

  public synchronized void install(Runnable consumer) { this.consumer = consumer; }

  public synchronized void deliver() { consumer.run(); }

  public synchronized void request() {}

  public static class Automatic extends LambdaOfItsHolder {
    public Automatic() { init(); }

    private void init() { install(() -> request()); }
  }
}
