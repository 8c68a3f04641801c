// One singleton reads from the other before it takes its own lock.
// expect: none
package heap.lazysingletonsopencall;

public class LazySingletonsOpenCall {
  public static final class Accounts {
    private static Accounts instance;
    private int active;

    public static synchronized Accounts getInstance() {
      if (instance == null) instance = new Accounts();
      return instance;
    }

    public synchronized int active() { return active; }
    public synchronized void logout() { active--; Sync.getInstance().cancel(); }
  }

  public static final class Sync {
    private static final class Holder { static final Sync INSTANCE = new Sync(); }

    private int jobs;

    public static Sync getInstance() { return Holder.INSTANCE; }
    public synchronized void cancel() { jobs = 0; }

    public void plan() {
      int active = Accounts.getInstance().active();
      synchronized (this) { jobs = active; }
    }
  }
}
