// Under the same lock, the mailbox's queue was seen not to be empty.
// expect: none
package waits.askswrappedqueuefirst;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class AsksWrappedQueueFirst {
  static class Mailbox {
    private final BlockingQueue<String> items = new LinkedBlockingQueue<>();

    boolean isEmpty() { return items.isEmpty(); }

    String take() throws InterruptedException { return items.take(); }

    void put(String item) { items.add(item); }
  }

  private final Mailbox mailbox = new Mailbox();

  public synchronized String poll() throws InterruptedException { return mailbox.isEmpty() ? null : mailbox.take(); }

  public synchronized void add(String item) { mailbox.put(item); }
}
