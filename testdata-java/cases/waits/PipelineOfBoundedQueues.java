// No queue is full and empty at once.
// expect: none
package waits.pipelineofboundedqueues;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class PipelineOfBoundedQueues {
  public static void main(String[] args) throws InterruptedException {
    BlockingQueue<Integer> in = new ArrayBlockingQueue<>(2), out = new ArrayBlockingQueue<>(2);
    ExecutorService pool = Executors.newCachedThreadPool();
    pool.submit(() -> { while (true) in.put(1); });
    pool.submit(() -> { while (true) out.put(in.take()); });
    while (true) out.take();
  }
}
