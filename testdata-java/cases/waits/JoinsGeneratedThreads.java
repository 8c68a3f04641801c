// A stream makes the threads that the loop joins.
// expect: wait-deadlock
package waits.joinsgeneratedthreads;

import java.util.List;

public class JoinsGeneratedThreads {
  private synchronized void flush() {}

  public synchronized void flushAll() throws InterruptedException {
    List<Thread> workers = java.util.stream.Stream.generate(() -> new Thread(this::flush))
        .limit(3).collect(java.util.stream.Collectors.toList());
    workers.forEach(Thread::start);
    for (Thread worker : workers) worker.join(); // !
  }
}
