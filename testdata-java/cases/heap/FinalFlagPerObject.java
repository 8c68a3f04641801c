// One final flag decides the order for the whole life of the object.
// expect: none
package heap.finalflagperobject;

public class FinalFlagPerObject {
  private final Object a = new Object(), b = new Object();
  private final boolean strict;

  public FinalFlagPerObject(boolean strict) { this.strict = strict; }

  public void one() { if (strict) synchronized (a) { synchronized (b) {} } }

  public void two() { if (!strict) synchronized (b) { synchronized (a) {} } }
}
