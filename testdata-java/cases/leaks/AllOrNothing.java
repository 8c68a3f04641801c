// The method returns with every lock on purpose, and gives them back to try again.
// expect: none
package leaks.allornothing;

import java.util.concurrent.locks.Lock;

public class AllOrNothing {
  public static void lockAll(Lock[] locks) {
    int taken = 0;
    while (taken < locks.length) {
      if (locks[taken].tryLock()) {
        taken++;
      } else {
        while (taken > 0) locks[--taken].unlock();
      }
    }
  }
}
