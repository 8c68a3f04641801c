// A guard that fails leads on to the next case of the same type.
// expect: deadlock
package java21.patternafterguard;

public class PatternAfterGuard {
  sealed interface Message {}
  record Data(int size) implements Message {}
  record Control(int code) implements Message {}

  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } } // !

  public void send() { synchronized (queue) { route(new Data(1)); } } // !

  private void route(Message subject) {
    switch (subject) {
      case Data data when data.size() > 8 -> {}
      case Data data -> { synchronized (log) {} }
      case Control control -> {}
    }
  }
}
