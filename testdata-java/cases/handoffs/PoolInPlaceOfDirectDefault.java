// This bus is given a pool, so the direct default plays no part.
// expect: none
package handoffs.poolinplaceofdirectdefault;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

public class PoolInPlaceOfDirectDefault {
  public static class Bus {
    private final Executor executor;

    public Bus() { this(Runnable::run); }

    public Bus(Executor executor) { this.executor = executor; }

    public synchronized void post(Runnable task) { executor.execute(task); }

    public synchronized void close() {}
  }

  private final Bus bus = new Bus(Executors.newCachedThreadPool());

  public void send() { bus.post(() -> { synchronized (this) {} }); }

  public synchronized void stop() { bus.close(); }
}
