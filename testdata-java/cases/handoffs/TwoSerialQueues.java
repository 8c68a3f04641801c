// Tasks on two serial executors can meet.
// expect: deadlock
package handoffs.twoserialqueues;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

public class TwoSerialQueues {
  private static final ScheduledExecutorService READS = Executors.newSingleThreadScheduledExecutor();
  private static final ScheduledExecutorService WRITES = Executors.newSingleThreadScheduledExecutor();
  private static final Object LOG = new Object(), INDEX = new Object();

  private static void read() { synchronized (INDEX) { synchronized (LOG) { Thread.yield(); } } } // !
  private static void write() { synchronized (LOG) { synchronized (INDEX) { Thread.yield(); } } } // !

  public static void start() {
    READS.scheduleAtFixedRate(TwoSerialQueues::read, 0, 1, TimeUnit.SECONDS);
    WRITES.scheduleWithFixedDelay(TwoSerialQueues::write, 0, 1, TimeUnit.SECONDS);
  }
}
