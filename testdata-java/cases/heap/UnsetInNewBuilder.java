// Nothing sets the flag of this builder.
// expect: none
package heap.unsetinnewbuilder;

public class UnsetInNewBuilder {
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

  public int connect() { synchronized (CLIENT) { return builder().timeout(3).build(); } }

  public void reload() { synchronized (RULES) { synchronized (CLIENT) {} } }
}
