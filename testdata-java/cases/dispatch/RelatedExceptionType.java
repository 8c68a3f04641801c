// The failure that is passed is an IOException.
// expect: deadlock
package dispatch.relatedexceptiontype;

import java.io.IOException;

public class RelatedExceptionType {
  static class Failure extends IOException {}

  private final Object log = new Object();

  public synchronized void ship(Failure failure) { handle(failure); }

  private void handle(Exception failure) { if (failure instanceof IOException) synchronized (log) {} }

  public void append() { synchronized (log) { synchronized (this) {} } }
}
