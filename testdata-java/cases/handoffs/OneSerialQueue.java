// Scheduled tasks on one serial executor never meet.
// expect: none
package handoffs.oneserialqueue;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

public class OneSerialQueue {
  private static final ScheduledExecutorService READS = Executors.newSingleThreadScheduledExecutor();
  private static final Object LOG = new Object(), INDEX = new Object();

  private static void read() { synchronized (INDEX) { synchronized (LOG) { Thread.yield(); } } }
  private static void write() { synchronized (LOG) { synchronized (INDEX) { Thread.yield(); } } }

  public static void start() {
    READS.scheduleAtFixedRate(OneSerialQueue::read, 0, 1, TimeUnit.SECONDS);
    READS.scheduleWithFixedDelay(OneSerialQueue::write, 0, 1, TimeUnit.SECONDS);
  }
}
