// The `hashCode` that the compiler makes for a record calls that of each component.
// expect: deadlock
// known-miss: deadlock only a record's `toString` is followed
package java21.recordhashescomponent;

public class RecordHashesComponent {
  private static final Object LOG = new Object();

  record Receipt(int number, RecordHashesComponent till) {}

  @Override public synchronized int hashCode() { return 1; } // !

  public synchronized void close() { synchronized (LOG) {} } // !

  public int hash() { synchronized (LOG) { return new Receipt(1, this).hashCode(); } } // !
}
