// An override calls the synchronized method of its superclass while it holds its own lock.
// expect: deadlock
package locks.supercall;

public class SuperCall {
  public static class Channel {
    protected boolean open = true;

    public synchronized void close() { open = false; }
  }

  public static class BufferedChannel extends Channel {
    private final Object buffer = new Object();
    private int size;

    public synchronized void write() { synchronized (buffer) { size++; } } // !

    @Override public void close() {
      synchronized (buffer) { size = 0; super.close(); } // !
    }
  }
}
