// The override calls its superclass before it takes its own lock.
// expect: none
package locks.supercallfirst;

public class SuperCallFirst {
  public static class Channel {
    protected boolean open = true;

    public synchronized void close() { open = false; }
  }

  public static class BufferedChannel extends Channel {
    private final Object buffer = new Object();
    private int size;

    public synchronized void write() { synchronized (buffer) { size++; } }

    @Override public void close() {
      super.close();
      synchronized (buffer) { size = 0; }
    }
  }
}
