// What is formatted under the cluster's lock takes none itself.
// expect: none
package callbacks.formatsotherargument;

public class FormatsOtherArgument {
  public final class Member {
    public synchronized void promote() { changed(); }
    public synchronized String toString() { return "member"; }
  }

  private final Member leader = new Member();

  public Member leader() { return leader; }

  public synchronized String describe(String name) {
    return String.format("%s: %s", name, name);
  }

  synchronized void changed() {}
}
