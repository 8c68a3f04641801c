// The second object is new only if the caller passes none.
// expect: deadlock
package order.mergesintoargumentornew;

public class MergesIntoArgumentOrNew {
  private int count;

  public synchronized void add(int more) { count += more; }

  public synchronized void into(MergesIntoArgumentOrNew other) {
    if (other == null) other = new MergesIntoArgumentOrNew();
    other.add(count);
  }
}
