// The owner's own count says that the part has an item.
// expect: none
package waits.ownerofpublicpartcounts;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class OwnerOfPublicPartCounts {
  public static class Mailbox {
    private final BlockingQueue<String> items = new LinkedBlockingQueue<>();

    public String take() throws InterruptedException { return items.take(); }

    public void put(String item) { items.add(item); }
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
