// One edge of the cycle is `Class.forName` with the flag that initialises.
// expect: class-init-deadlock
package init.initialisedbyname;

public class InitialisedByName {
  public static class Logs {
    static {
      try { Class.forName(Dice.class.getName(), true, null); } catch (ClassNotFoundException e) { throw new AssertionError(e); } // !
    }

    public static Object get() { return null; }
  }

  public static class Dice {
    public static final Object LOG = Logs.get(); // !
  }
}
