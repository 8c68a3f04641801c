// The builder is told to check, which takes the lock.
// expect: deadlock
package heap.setinnewbuilder;

public class SetInNewBuilder {
  private static final Object RULES = new Object(), CLIENT = new Object();

  public static class Builder {
    private boolean isChecked;
    private int timeout;

    public Builder checked() { isChecked = true; return this; }

    public Builder timeout(int timeout) { this.timeout = timeout; return this; }

    public int build() {
      if (isChecked) synchronized (RULES) {}
      return timeout;
    }
  }

  public static Builder builder() { return new Builder(); }

  public int connect() { synchronized (CLIENT) { return builder().checked().timeout(3).build(); } }

  public void reload() { synchronized (RULES) { synchronized (CLIENT) {} } }
}
