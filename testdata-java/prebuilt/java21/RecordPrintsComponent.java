// The `toString` that the compiler makes for a record calls that of each component.
// expect: deadlock
package java21.recordprintscomponent;

public class RecordPrintsComponent {
  private static final Object LOG = new Object();

  record Receipt(int number, RecordPrintsComponent till) {}

  @Override public synchronized String toString() { return "till"; } // !

  public synchronized void close() { synchronized (LOG) {} } // !

  public String print() { synchronized (LOG) { return new Receipt(1, this).toString(); } } // !
}
