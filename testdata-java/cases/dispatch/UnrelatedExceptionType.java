// The failure that is passed can be no IOException.
// expect: none
package dispatch.unrelatedexceptiontype;

import java.io.IOException;

public class UnrelatedExceptionType {
  static class Failure extends Exception {}

  private final Object log = new Object();

  public synchronized void ship(Failure failure) { handle(failure); }

  private void handle(Exception failure) { if (failure instanceof IOException) synchronized (log) {} }

  public void append() { synchronized (log) { synchronized (this) {} } }
}
