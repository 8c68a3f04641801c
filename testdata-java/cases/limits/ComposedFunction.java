// The composed consumer takes the second lock.
// expect: deadlock
// known-miss: deadlock `andThen` has no model
package limits.composedfunction;

import java.util.function.Consumer;

public class ComposedFunction {
  private final Object log = new Object();
  private Consumer<String> sink = line -> {};

  public void enableLog() { sink = sink.andThen(line -> { synchronized (log) {} }); }

  public synchronized void add(String line) { sink.accept(line); }

  public void rotate() { synchronized (log) { synchronized (this) {} } }
}
