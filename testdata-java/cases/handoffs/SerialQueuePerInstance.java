// Each instance has its own serial executor, so two of them can meet on static locks.
// expect: deadlock
package handoffs.serialqueueperinstance;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

public class SerialQueuePerInstance {
  private static final Object KEYS = new Object(), VAULT = new Object();
  private final Executor serial = Executors.newSingleThreadExecutor();

  public void seal() { serial.execute(() -> { synchronized (KEYS) { synchronized (VAULT) { Thread.yield(); } } }); } // !
  public void open() { serial.execute(() -> { synchronized (VAULT) { synchronized (KEYS) { Thread.yield(); } } }); } // !
}
