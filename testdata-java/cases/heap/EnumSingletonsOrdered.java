// Two constants of one enum are always locked in one order.
// expect: none
package heap.enumsingletonsordered;

public class EnumSingletonsOrdered {
  enum Bank { PRIMARY, BACKUP }

  private static int writes;

  public static void replicate() { synchronized (Bank.PRIMARY) { synchronized (Bank.BACKUP) { writes++; } } }
  public static void restore() { synchronized (Bank.PRIMARY) { synchronized (Bank.BACKUP) { writes--; } } }
}
