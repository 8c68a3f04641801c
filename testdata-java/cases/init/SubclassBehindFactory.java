// A factory makes the subclass before anything has used the base.
// expect: class-init-deadlock
package init.subclassbehindfactory;

public class SubclassBehindFactory {
  public static class Node { public static final Node TRUE = new Leaf(); }
  static class Leaf extends Node { Leaf() {} }

  public static Node parse(String text) { return new Leaf(); }
}
