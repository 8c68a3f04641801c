// The argument is of the type whose case takes the second lock.
// expect: deadlock
package java21.patterntaken;

public class PatternTaken {
  sealed interface Message {}
  record Data(int size) implements Message {}
  record Control(int code) implements Message {}

  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } } // !

  public void send() { synchronized (queue) { route(new Control(1)); } } // !

  private void route(Message subject) {
    switch (subject) {
      case Control control -> { synchronized (log) {} }
      case Data data -> {}
    }
  }
}
