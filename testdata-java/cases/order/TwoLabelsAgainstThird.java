// Neither label of the case is the mode that the other order needs.
// expect: none
package order.twolabelsagainstthird;

public class TwoLabelsAgainstThird {
  private final Object source = new Object(), sink = new Object();
  private final int mode;

  public TwoLabelsAgainstThird(int mode) { this.mode = mode; }

  public void move() {
    switch (mode) {
      case 1: case 2: synchronized (source) { synchronized (sink) {} } break;
      case 4: source.hashCode(); break;
      default:
    }
  }

  public void drain() {
    if (mode == 4) synchronized (sink) { synchronized (source) {} }
  }
}
