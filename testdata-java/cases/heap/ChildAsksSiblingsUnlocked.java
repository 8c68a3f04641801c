// A plugin asks the repository with no lock held.
// expect: none
package heap.childaskssiblingsunlocked;

import java.util.ArrayList;
import java.util.List;

public class ChildAsksSiblingsUnlocked {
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

    public void load() { repository.search(); }
  }
}
