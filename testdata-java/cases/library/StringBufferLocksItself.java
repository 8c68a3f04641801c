// StringBuffer.append takes the buffer's monitor.
// expect: deadlock
package library.stringbufferlocksitself;

public class StringBufferLocksItself {
  private final StringBuffer text = new StringBuffer();
  private int flushed;

  public synchronized void log(String line) { text.append(line); } // !
  public void flush() { synchronized (text) { synchronized (this) { flushed++; } } } // !
}
