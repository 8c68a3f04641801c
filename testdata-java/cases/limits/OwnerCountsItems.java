// The owner's own count says that the buffer has an item.
// expect: none
// known-false-alarm: wait-deadlock nothing ties the count to the buffer
package limits.ownercountsitems;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class OwnerCountsItems {
  static class Mailbox {
    private final BlockingQueue<String> items = new LinkedBlockingQueue<>();

    String take() throws InterruptedException { return items.take(); }

    void put(String item) { items.add(item); }
  }

  private final Mailbox mailbox = new Mailbox();
  private int count;

  public synchronized String poll() throws InterruptedException {
    if (count == 0) return null;
    count--;
    return mailbox.take();
  }

  public synchronized void add(String item) {
    mailbox.put(item);
    count++;
  }
}
