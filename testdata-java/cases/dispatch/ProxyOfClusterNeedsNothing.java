// A cluster's own proxy starts what it needs on other threads, but is given no cluster.
// expect: none
package dispatch.proxyofclusterneedsnothing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

public class ProxyOfClusterNeedsNothing {
  public interface Service { void start(); }

  public static class Container implements Service {
    private final List<Service> needed = new ArrayList<>();

    public void need(Service service) { needed.add(service); }

    @Override public void start() {
      for (Service service : needed) CompletableFuture.runAsync(service::start).join();
    }
  }

  public static class Cluster implements Service {
    private static final Object STARTING = new Object();
    private final Container proxy = new Container();

    @Override public void start() {
      synchronized (STARTING) { proxy.start(); }
    }
  }
}
