// StringBuilder.append takes no monitor.
// expect: none
package library.stringbuilderlocksnothing;

public class StringBuilderLocksNothing {
  private final StringBuilder text = new StringBuilder();
  private int flushed;

  public synchronized void log(String line) { text.append(line); }
  public void flush() { synchronized (text) { synchronized (this) { flushed++; } } }
}
