// A task of the loop waits for one that it has queued behind itself.
// expect: self-deadlock
// known-miss: self-deadlock a thread that runs a queue's items is no serial executor
package limits.handmadeeventloop;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;

public class HandMadeEventLoop {
  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

  public HandMadeEventLoop() { new Thread(this::loop).start(); }

  private void loop() {
    try {
      while (true) tasks.take().run();
    } catch (InterruptedException end) {
      return;
    }
  }

  public int score() {
    CompletableFuture<Integer> result = new CompletableFuture<>();
    tasks.add(() -> result.complete(1));
    return result.join();
  }

  public void hit() { tasks.add(() -> score()); }
}
