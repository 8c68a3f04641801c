// The listener's executor runs it on another thread.
// expect: none
package callbacks.listenerwithpool;

import java.util.concurrent.Executor;

public class ListenerWithPool {
  public static class Setting {
    private Runnable listener;
    private Executor executor;

    public synchronized void listen(Runnable listener, Executor executor) {
      this.listener = listener;
      this.executor = executor;
    }

    public synchronized void set() { executor.execute(() -> listener.run()); }

    public synchronized int get() { return 1; }
  }

  public final Setting setting = new Setting();

  public ListenerWithPool() { setting.listen(this::update, task -> new Thread(task).start()); }

  private synchronized void update() {}

  public synchronized int value() { return setting.get(); }
}
