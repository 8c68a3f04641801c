// A class initialises a superinterface that has a default method.
// expect: class-init-deadlock
package init.interfacewithdefault;

public class InterfaceWithDefault {
  public interface Filter {
    Filter ALL = new Everything(); // !
    boolean accepts(String name);

    default boolean rejects(String name) { return !accepts(name); }
  }

  public static final class Everything implements Filter {
    @Override public boolean accepts(String name) { return true; }
  }

  public static Filter shared() { return Filter.ALL; }
  public static Filter fresh() { return new Everything(); }
}
