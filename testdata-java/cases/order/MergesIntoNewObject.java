// The second object is always new.
// expect: none
package order.mergesintonewobject;

public class MergesIntoNewObject {
  private int count;

  public synchronized void add(int more) { count += more; }

  public synchronized void into(MergesIntoNewObject other) {
    other = new MergesIntoNewObject();
    other.add(count);
  }
}
