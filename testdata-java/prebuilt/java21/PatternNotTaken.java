// The argument's class rules out the case that takes the second lock.
// expect: none
package java21.patternnottaken;

public class PatternNotTaken {
  sealed interface Message {}
  record Data(int size) implements Message {}
  record Control(int code) implements Message {}

  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } }

  public void send() { synchronized (queue) { route(new Data(1)); } }

  private void route(Message subject) {
    switch (subject) {
      case Control control -> { synchronized (log) {} }
      case Data data -> {}
    }
  }
}
