// A class does not initialise a superinterface without default methods.
// expect: none
package init.interfacewithoutdefault;

public class InterfaceWithoutDefault {
  public interface Filter {
    Filter ALL = new Everything();
    boolean accepts(String name);
  }

  public static final class Everything implements Filter {
    @Override public boolean accepts(String name) { return true; }
  }

  public static Filter shared() { return Filter.ALL; }
  public static Filter fresh() { return new Everything(); }
}
