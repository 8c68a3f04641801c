// Two constants of one enum are two locks.
// expect: deadlock
package heap.enumsingletons;

public class EnumSingletons {
  enum Bank { PRIMARY, BACKUP }

  private static int writes;

  public static void replicate() { synchronized (Bank.PRIMARY) { synchronized (Bank.BACKUP) { writes++; } } } // !
  public static void restore() { synchronized (Bank.BACKUP) { synchronized (Bank.PRIMARY) { writes--; } } } // !
}
