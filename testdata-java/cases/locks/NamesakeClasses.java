// Two classes of one simple name are told apart by their outer classes.
// expect: deadlock
// says: `NamesakeClasses$Disk$Cache.LOCK` and `NamesakeClasses$Net$Cache.LOCK`
package locks.namesakeclasses;

public class NamesakeClasses {
  public static class Disk {
    public static class Cache {
      static final Object LOCK = new Object();

      public static void fill() { synchronized (LOCK) { synchronized (Net.Cache.LOCK) {} } } // !
    }
  }

  public static class Net {
    public static class Cache {
      static final Object LOCK = new Object();

      public static void spill() { synchronized (LOCK) { synchronized (Disk.Cache.LOCK) {} } } // !
    }
  }
}
