// No container is a valve, so the two objects cannot swap roles.
// expect: none
package dispatch.noclasshasbothtypes;

public class NoClassHasBothTypes {
  public interface Valve {}
  public static class Part { public synchronized void start() {} }
  public static class Filter extends Part implements Valve {}

  public static class Container extends Part {
    public synchronized void add(Valve valve) { ((Part) valve).start(); }
  }
}
