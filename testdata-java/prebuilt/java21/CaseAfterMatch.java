// The argument always fits the first case, so the default is not reached.
// expect: none
// known-false-alarm: deadlock a type only rules cases out
package java21.caseaftermatch;

public class CaseAfterMatch {
  sealed interface Message {}
  record Data(int size) implements Message {}
  record Control(int code) implements Message {}

  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } }

  public void send() { synchronized (queue) { route(new Data(1)); } }

  private void route(Message subject) {
    switch (subject) {
      case Data data -> {}
      default -> { synchronized (log) {} }
    }
  }
}
