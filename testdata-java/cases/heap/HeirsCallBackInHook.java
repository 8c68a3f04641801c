// Two subclasses ask each other under the monitor that their base takes.
// expect: deadlock
package heap.heirscallbackinhook;

public class HeirsCallBackInHook {
  public abstract static class Base {
    private int size;
    public synchronized int size() { return size; }
    public final synchronized void refresh() { size = count(); }
    protected abstract int count();
  }

  public static class Users extends Base {
    private Groups groups;
    public void setGroups(Groups groups) { this.groups = groups; }
    protected int count() { return groups.size(); }
  }

  public static class Groups extends Base {
    private Users users;
    public void setUsers(Users users) { this.users = users; }
    protected int count() { return users.size(); }
  }
}
