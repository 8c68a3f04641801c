// The helper takes its arguments in the order given.
// expect: deadlock
// known-miss: deadlock the turns of the loop count as one lock
package limits.locksallarguments;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LocksAllArguments {
  private final Lock source = new ReentrantLock(), sink = new ReentrantLock();

  private static void lockAll(Lock... locks) { for (Lock lock : locks) lock.lock(); }

  private static void unlockAll(Lock... locks) { for (Lock lock : locks) lock.unlock(); }

  public void push() { lockAll(source, sink); unlockAll(source, sink); }

  public void pull() { lockAll(sink, source); unlockAll(sink, source); }
}
