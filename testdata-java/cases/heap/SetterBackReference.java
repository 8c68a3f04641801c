// Two objects are wired to each other by a setter.
// expect: deadlock
package heap.setterbackreference;

public class SetterBackReference {
  public static final class Player {
    private Playlist playlist;
    private int track;

    public synchronized void attach(Playlist list) { playlist = list; list.player = this; }
    public synchronized void next() { track = playlist.advance(); } // !
    synchronized void stop() { track = -1; }
  }

  public static final class Playlist {
    private volatile Player player;
    private int position;

    synchronized int advance() { return ++position; }

    public void clear() {
      synchronized (this) { position = 0; player.stop(); } // !
    }
  }
}
