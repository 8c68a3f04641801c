// The record has only the till's name, whose `toString` takes no lock.
// expect: none
package java21.recordprintstext;

public class RecordPrintsText {
  private static final Object LOG = new Object();

  record Receipt(int number, String till) {}

  @Override public synchronized String toString() { return "till"; }

  public synchronized void close() { synchronized (LOG) {} }

  public String print() { synchronized (LOG) { return new Receipt(1, "till").toString(); } }
}
