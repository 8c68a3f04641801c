// `append` returns the object, so outside code can call it.
// expect: deadlock
package heap.returnedbyfluentinterface;

import java.io.IOException;

public class ReturnedByFluentInterface {
  private final Object a = new Object(), b = new Object();

  private class Sink implements Appendable {
    public Appendable append(char letter) { return this; }

    public Appendable append(CharSequence text) { return this; }

    public Appendable append(CharSequence text, int from, int to) {
      synchronized (a) { synchronized (b) {} }
      return this;
    }
  }

  public Appendable open() throws IOException {
    Appendable sink = new Sink();
    return sink.append("header");
  }

  public void reverse() { synchronized (b) { synchronized (a) {} } }
}
