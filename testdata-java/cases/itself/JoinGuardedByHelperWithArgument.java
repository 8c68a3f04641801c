// A helper tells the worker not to join itself.
// expect: none
package itself.joinguardedbyhelperwithargument;

public class JoinGuardedByHelperWithArgument {
  private final Thread worker = new Thread(this::close);

  private static boolean isCurrent(Thread thread) { return thread == Thread.currentThread(); }

  public void open() { worker.start(); }

  public void close() {
    if (isCurrent(worker)) return;
    try { worker.join(); } catch (InterruptedException e) { Thread.currentThread().interrupt(); }
  }
}
