// A container is a valve too, so the two objects can swap roles.
// expect: deadlock
package dispatch.oneclasshasbothtypes;

public class OneClassHasBothTypes {
  public interface Valve {}
  public static class Part { public synchronized void start() {} }
  public static class Filter extends Part implements Valve {}

  public static class Container extends Part implements Valve {
    public synchronized void add(Valve valve) { ((Part) valve).start(); }
  }
}
