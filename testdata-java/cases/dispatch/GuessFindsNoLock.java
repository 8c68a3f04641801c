// No implementation of the injected interface takes the other lock.
// expect: none
package dispatch.guessfindsnolock;

public class GuessFindsNoLock {
  public interface Appender { void append(String line); }

  static final Object LOGGER = new Object(), DATABASE = new Object();

  public static final class Console implements Appender { @Override public void append(String line) {} }
  public static final class Discard implements Appender { @Override public void append(String line) {} }

  public static final class Table implements Appender {
    private String last;

    @Override public void append(String line) { synchronized (LOGGER) { last = line; } }
  }

  private final Appender appender;

  public GuessFindsNoLock(Appender appender) { this.appender = appender; }
  public void log(String line) { synchronized (LOGGER) { appender.append(line); } }
  public void vacuum() { synchronized (DATABASE) { synchronized (LOGGER) { Thread.yield(); } } }
}
