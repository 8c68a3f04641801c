// The inherited `write(byte[])` calls the synchronized `write(int)`.
// expect: deadlock
// known-miss: deadlock the superclass's code is not among the inputs
package limits.calledbymissingsuperclass;

import java.io.IOException;
import java.io.OutputStream;

public class CalledByMissingSuperclass {
  private final class Sink extends OutputStream {
    public synchronized void write(int next) {}
    synchronized void reset() { synchronized (state) {} }
  }

  private final Object state = new Object();
  private final Sink sink = new Sink();

  public void send(byte[] bytes) throws IOException {
    synchronized (state) { sink.write(bytes); }
  }

  public void reset() { sink.reset(); }
}
