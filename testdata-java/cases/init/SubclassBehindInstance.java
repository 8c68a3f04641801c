// The subclass is only made by code that has an instance of the base in hand.
// expect: none
package init.subclassbehindinstance;

public class SubclassBehindInstance {
  public static class Node { public static final Node TRUE = new Leaf(); }
  static class Leaf extends Node { Leaf() {} }

  public static Node parse(Node parent) { return new Leaf(); }
}
