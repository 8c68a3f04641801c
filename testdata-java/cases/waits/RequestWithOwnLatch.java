// The reply needs the lock to find the request.
// expect: wait-deadlock
package waits.requestwithownlatch;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;

public class RequestWithOwnLatch {
  private static class Request {
    final CountDownLatch answered = new CountDownLatch(1);
  }

  private final Map<Integer, Request> pending = new ConcurrentHashMap<>();

  private void register(int id, Request request) { pending.put(id, request); }

  public synchronized void call(int id) throws InterruptedException {
    Request request = new Request();
    register(id, request);
    request.answered.await();
  }

  public synchronized void onReply(int id) { pending.remove(id).answered.countDown(); }
}
