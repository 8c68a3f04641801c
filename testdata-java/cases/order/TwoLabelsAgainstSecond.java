// The second label of the case is the mode that the other order needs.
// expect: deadlock
package order.twolabelsagainstsecond;

public class TwoLabelsAgainstSecond {
  private final Object source = new Object(), sink = new Object();
  private final int mode;

  public TwoLabelsAgainstSecond(int mode) { this.mode = mode; }

  public void move() {
    switch (mode) {
      case 1: case 2: synchronized (source) { synchronized (sink) {} } break;
      case 4: source.hashCode(); break;
      default:
    }
  }

  public void drain() {
    if (mode == 2) synchronized (sink) { synchronized (source) {} }
  }
}
