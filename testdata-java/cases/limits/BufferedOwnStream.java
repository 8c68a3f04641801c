// The buffer writes to the program's own stream, which locks.
// expect: deadlock
// known-miss: deadlock a library's stream calls no code of the one that it wraps
package limits.bufferedownstream;

public class BufferedOwnStream {
  private final Object wire = new Object();

  private class Uplink extends java.io.OutputStream {
    @Override
    public void write(int data) { synchronized (wire) {} }
  }

  private final java.io.OutputStream out = new java.io.BufferedOutputStream(new Uplink());

  public synchronized void send() throws java.io.IOException { out.write(1); out.flush(); }

  public void reconnect() { synchronized (wire) { synchronized (this) {} } }
}
