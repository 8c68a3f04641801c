// An earlier label with the same name is another enum's constant.
// expect: deadlock
package java21.qualifiedconstanttaken;

public class QualifiedConstantTaken {
  sealed interface Signal {}
  enum Port implements Signal { OPEN, SHUT }
  enum Door implements Signal { OPEN, SHUT }

  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } } // !

  public void send() { synchronized (queue) { route(Door.OPEN); } } // !

  private void route(Signal subject) {
    switch (subject) {
      case Port.OPEN -> {}
      case Door.OPEN -> { synchronized (log) {} }
      default -> {}
    }
  }
}
