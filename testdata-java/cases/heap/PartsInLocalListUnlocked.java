// The owner stops its parts with no lock held.
// expect: none
package heap.partsinlocallistunlocked;

import java.util.Arrays;

public class PartsInLocalListUnlocked {
  private final Part reader = new Part(), writer = new Part();

  public void stop() {
    for (Part part : Arrays.asList(reader, writer)) part.stop();
  }

  public void read() { reader.work(); }

  private synchronized void count() {}

  private class Part {
    synchronized void stop() {}

    synchronized void work() { count(); }
  }
}
