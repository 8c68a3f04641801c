// One of three implementations of an injected interface closes the cycle.
// expect: deadlock
package dispatch.guessamongoverrides;

public class GuessAmongOverrides {
  public interface Appender { void append(String line); }

  static final Object LOGGER = new Object(), DATABASE = new Object();

  public static final class Console implements Appender { @Override public void append(String line) {} }
  public static final class Discard implements Appender { @Override public void append(String line) {} }

  public static final class Table implements Appender {
    private String last;

    @Override public void append(String line) { synchronized (DATABASE) { last = line; } } // !
  }

  private final Appender appender;

  public GuessAmongOverrides(Appender appender) { this.appender = appender; }
  public void log(String line) { synchronized (LOGGER) { appender.append(line); } } // !
  public void vacuum() { synchronized (DATABASE) { synchronized (LOGGER) { Thread.yield(); } } } // !
}
