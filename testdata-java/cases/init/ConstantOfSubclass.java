// A class's initialiser reads a static field of its public subclass.
// expect: class-init-deadlock
package init.constantofsubclass;

public class ConstantOfSubclass {
  public abstract static class Level {
    public static final Level DEFAULT = Verbose.INSTANCE; // !

    public static Level standard() { return DEFAULT; }
  }

  public static final class Verbose extends Level {
    public static final Verbose INSTANCE = new Verbose();
  }
}
