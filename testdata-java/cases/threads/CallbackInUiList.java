// The slow callback is in the list that the UI thread calls.
// expect: ui-io
package threads.callbackinuilist;

import android.app.Activity;
import android.os.Bundle;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

public class CallbackInUiList extends Activity {
  public interface Callback { void done(); }

  public static class Events {
    private final List<Callback> listeners = new ArrayList<>();

    public void add(Callback listener) { listeners.add(listener); }

    public void fire() { for (Callback listener : listeners) listener.done(); }
  }

  public static class Download {
    private Callback callback;

    public void set(Callback given) { callback = given; }

    public void start() { new Thread(() -> callback.done()).start(); }
  }

  private final Events events = new Events();
  private final Download download = new Download();

  protected void onCreate(Bundle state) {
    events.add(() -> {});
    events.add(() -> new File("draft").delete());
    events.fire();
    download.start();
  }
}
