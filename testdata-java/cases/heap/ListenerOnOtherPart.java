// Only the part that is never locked under its owner has the listener.
// expect: none
package heap.listeneronotherpart;

public class ListenerOnOtherPart {
  public static final class Part {
    private Runnable listener;
    public void set(Runnable listener) { this.listener = listener; }
    public synchronized void tick() { if (listener != null) listener.run(); }
    public synchronized void reset() {}
  }

  private final Part watched = new Part();
  private final Part plain = new Part();

  public ListenerOnOtherPart() { watched.set(this::changed); }

  private synchronized void changed() {}

  public void tick() { watched.tick(); plain.tick(); }

  public synchronized void reset() { plain.reset(); }
}
