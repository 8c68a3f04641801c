// A cluster starts what it needs on other threads, and that may be a cluster too.
// expect: wait-deadlock
package dispatch.clusterneedscluster;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

public class ClusterNeedsCluster {
  public interface Service { void start(); }

  public static class Container implements Service {
    private final List<Service> needed = new ArrayList<>();

    public void need(Service service) { needed.add(service); }

    @Override public void start() {
      for (Service service : needed) CompletableFuture.runAsync(service::start).join(); // !
    }
  }

  public static class Cluster implements Service {
    private static final Object STARTING = new Object();
    private final Container proxy = new Container();

    public void needNewCluster() { proxy.need(new Cluster()); }

    @Override public void start() {
      synchronized (STARTING) { proxy.start(); }
    }
  }
}
