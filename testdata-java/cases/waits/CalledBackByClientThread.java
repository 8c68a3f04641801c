// The client's thread is started under the lock, but does not hold it when it calls back.
// expect: wait-deadlock
package waits.calledbackbyclientthread;

import java.util.concurrent.CountDownLatch;

public class CalledBackByClientThread {
  public interface Watcher { void onConnected(); }

  public static class Client {
    public Client(Watcher watcher) { new Events(watcher).start(); }
  }

  static class Events extends Thread {
    private final Watcher watcher;

    Events(Watcher watcher) { this.watcher = watcher; }

    @Override public void run() { watcher.onConnected(); }
  }

  class Opener implements Watcher {
    @Override public void onConnected() {
      note();
      connected.countDown();
    }
  }

  private final CountDownLatch connected = new CountDownLatch(1);
  private Client client;

  private synchronized void note() {}

  public synchronized void connect() throws InterruptedException {
    client = new Client(new Opener());
    connected.await(); // !
  }
}
