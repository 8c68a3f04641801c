// The owner has one part, whose role is final.
// expect: none
// known-false-alarm: deadlock only a part that a constructor makes counts as the only one
package limits.onepartmadelazily;

public class OnePartMadeLazily {
  private final Object source = new Object(), sink = new Object();
  private End end;

  public synchronized End end(boolean isIn) {
    if (end == null) end = new End(isIn);
    return end;
  }

  public class End {
    private final boolean isIn;

    private End(boolean isIn) { this.isIn = isIn; }

    public void close() {
      if (isIn) synchronized (source) { synchronized (sink) {} }
      else synchronized (sink) { synchronized (source) {} }
    }
  }
}
