// The thread extends Thread through a class of the program.
// expect: wait-deadlock
package waits.joinsthreadofbaseclass;

public class JoinsThreadOfBaseClass {
  private static class Named extends Thread {}

  private final class Writer extends Named {
    @Override public void run() { done(); }
  }

  private static final class Chain {
    private final Writer last;

    Chain(Writer last) { this.last = last; }

    void drain() throws InterruptedException { last.join(); }
  }

  private Chain chain;

  public void start() {
    Writer writer = new Writer();
    writer.start();
    chain = new Chain(writer);
  }

  private synchronized void done() {}

  public synchronized void stop() throws InterruptedException { chain.drain(); }
}
