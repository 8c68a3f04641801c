// The worker is past its locks when it opens the latch.
// expect: none
package order.reversedafterlatch;

import java.util.concurrent.*;

public class ReversedAfterLatch {
  private static final Object A = new Object(), B = new Object();

  public static void main(String[] args) throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    new Thread(() -> { synchronized (A) { synchronized (B) {} } done.countDown(); }).start();
    done.await();
    synchronized (B) { synchronized (A) {} }
  }
}
