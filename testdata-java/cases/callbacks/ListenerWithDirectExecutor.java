// The listener's executor runs it under the setting's lock.
// expect: deadlock
package callbacks.listenerwithdirectexecutor;

import java.util.concurrent.Executor;

public class ListenerWithDirectExecutor {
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

  public ListenerWithDirectExecutor() { setting.listen(this::update, Runnable::run); }

  private synchronized void update() {}

  public synchronized int value() { return setting.get(); }
}
