// `String.format` calls the member's synchronized `toString` under the cluster's lock.
// expect: deadlock
package callbacks.formatsunderlock;

public class FormatsUnderLock {
  public final class Member {
    public synchronized void promote() { changed(); } // !
    public synchronized String toString() { return "member"; }
  }

  private final Member leader = new Member();

  public Member leader() { return leader; }

  public synchronized String describe(String name) {
    return String.format("%s: %s", name, leader); // !
  }

  synchronized void changed() {}
}
