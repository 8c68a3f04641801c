// The request is built as one that is not limited.
// expect: none
// known-false-alarm: deadlock a constant is not followed through a setter
package limits.constantthroughbuilder;

public class ConstantThroughBuilder {
  static final class Request {
    final boolean isLimited;

    Request(boolean isLimited) { this.isLimited = isLimited; }
  }

  static final class Builder {
    boolean isLimited = true;

    Builder limited(boolean isLimited) { this.isLimited = isLimited; return this; }

    Request build() { return new Request(isLimited); }
  }

  private final Object cache = new Object();

  private void send(Request request) { if (request.isLimited) throttle(); }

  public void fetch() { synchronized (cache) { send(new Builder().limited(false).build()); } }

  public synchronized void throttle() { synchronized (cache) {} }
}
