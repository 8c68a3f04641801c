// The member is turned into text before the lock is taken.
// expect: none
package library.textbeforelock;

public class TextBeforeLock {
  public final class Member {
    public synchronized String toString() { return "member"; }
    public synchronized void leave() { size(); }
  }

  private final Member lead = new Member();

  public Member lead() { return lead; }

  public synchronized int size() { return 1; }

  public String describe() { String text = "lead " + lead; synchronized (this) { return text; } }
}
