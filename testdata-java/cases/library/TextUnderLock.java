// Joining strings calls the member's synchronized `toString` under the lock.
// expect: deadlock
package library.textunderlock;

public class TextUnderLock {
  public final class Member {
    public synchronized String toString() { return "member"; }
    public synchronized void leave() { size(); }
  }

  private final Member lead = new Member();

  public Member lead() { return lead; }

  public synchronized int size() { return 1; }

  public String describe() { synchronized (this) { return "lead " + lead; } }
}
