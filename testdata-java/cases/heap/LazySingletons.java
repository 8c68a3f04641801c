// Two lazily made singletons call each other; getInstance is analysed like any method.
// expect: deadlock
package heap.lazysingletons;

public class LazySingletons {
  public static final class Accounts {
    private static Accounts instance;
    private int active;

    public static synchronized Accounts getInstance() {
      if (instance == null) instance = new Accounts();
      return instance;
    }

    public synchronized int active() { return active; }
    public synchronized void logout() { active--; Sync.getInstance().cancel(); } // !
  }

  public static final class Sync {
    private static final class Holder { static final Sync INSTANCE = new Sync(); }

    private int jobs;

    public static Sync getInstance() { return Holder.INSTANCE; }
    public synchronized void cancel() { jobs = 0; }
    public synchronized void plan() { jobs = Accounts.getInstance().active(); } // !
  }
}
