// No label has the constant's name.
// expect: none
package java21.qualifiedconstantnottaken;

public class QualifiedConstantNotTaken {
  sealed interface Signal {}
  enum Port implements Signal { OPEN, SHUT }
  enum Door implements Signal { OPEN, SHUT }

  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } }

  public void send() { synchronized (queue) { route(Door.SHUT); } }

  private void route(Signal subject) {
    switch (subject) {
      case Port.OPEN -> {}
      case Door.OPEN -> { synchronized (log) {} }
      default -> {}
    }
  }
}
