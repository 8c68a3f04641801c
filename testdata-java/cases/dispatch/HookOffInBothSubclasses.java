// Both subclasses switch their work off.
// expect: none
package dispatch.hookoffinbothsubclasses;

public class HookOffInBothSubclasses {
  private static final Object STATE = new Object(), STREAMS = new Object();

  public abstract static class Step {
    public void run() { if (isEnabled()) work(); }

    protected boolean isEnabled() { return true; }

    protected abstract void work();

    void flush() { synchronized (STREAMS) {} }
  }

  public static class First extends Step {
    protected boolean isEnabled() { return false; }

    protected void work() { flush(); }
  }

  public static class Second extends Step {
    protected boolean isEnabled() { return false; }

    protected void work() { flush(); }
  }

  public void run(Step step) { synchronized (STATE) { step.run(); } }

  public void cancel() { synchronized (STREAMS) { synchronized (STATE) {} } }
}
