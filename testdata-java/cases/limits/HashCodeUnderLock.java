// The set calls the member's synchronized `hashCode` under the group's lock.
// expect: deadlock
// known-miss: deadlock the models of collections do not call `hashCode`
package limits.hashcodeunderlock;

import java.util.HashSet;
import java.util.Set;

public class HashCodeUnderLock {
  public final class Member {
    public synchronized int hashCode() { return 1; }
    public synchronized void leave() { size(); }
  }

  private final Set<Member> members = new HashSet<>();

  public synchronized void add(Member member) { members.add(member); }

  public synchronized int size() { return members.size(); }
}
