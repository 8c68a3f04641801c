// One plugin waits for the repository, in which another waits for that plugin.
// expect: deadlock
package heap.childaskssiblingsthroughparent;

import java.util.ArrayList;
import java.util.List;

public class ChildAsksSiblingsThroughParent {
  public static class Repository {
    private final List<Plugin> plugins = new ArrayList<>();

    public synchronized Plugin install() {
      Plugin plugin = new Plugin(this);
      plugins.add(plugin);
      return plugin;
    }

    synchronized void search() {
      for (Plugin plugin : plugins) plugin.searchOwn();
    }
  }

  public static class Plugin {
    private final Repository repository;

    Plugin(Repository repository) { this.repository = repository; }

    synchronized void searchOwn() {}

    public synchronized void load() { repository.search(); }
  }
}
