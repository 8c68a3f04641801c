// The part that its owner locks has the listener.
// expect: deadlock
package heap.listeneronlockedpart;

public class ListenerOnLockedPart {
  public static final class Part {
    private Runnable listener;
    public void set(Runnable listener) { this.listener = listener; }
    public synchronized void tick() { if (listener != null) listener.run(); }
    public synchronized void reset() {}
  }

  private final Part watched = new Part();
  private final Part plain = new Part();

  public ListenerOnLockedPart() { watched.set(this::changed); }

  private synchronized void changed() {}

  public void tick() { watched.tick(); plain.tick(); }

  public synchronized void reset() { watched.reset(); }
}
