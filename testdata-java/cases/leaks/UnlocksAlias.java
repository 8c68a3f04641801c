// The two fields can hold one lock.
// expect: none
package leaks.unlocksalias;

import java.util.concurrent.locks.Lock;

public class UnlocksAlias {
  private final Lock entry;
  private final Lock exit;
  private int count;

  public UnlocksAlias(Lock entry, Lock exit) {
    this.entry = entry;
    this.exit = exit;
  }

  public void add() {
    entry.lock();
    try { count++; } finally { exit.unlock(); }
  }
}
