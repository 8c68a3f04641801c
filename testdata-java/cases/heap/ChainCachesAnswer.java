// The chain only passes the query on, and remembers the answer. Links that went round would never end.
// expect: none
package heap.chaincachesanswer;

import java.util.List;

public class ChainCachesAnswer {
  public interface Source { String fetch(); }

  public static class Fixed implements Source {
    private String key;

    public String fetch() { return key.trim(); }
  }

  public static class Chain implements Source {
    private final List<Source> sources;
    private Source current;
    private String key;

    public Chain(List<Source> sources) { this.sources = sources; }

    public synchronized String fetch() {
      if (current != null && (key = current.fetch()) != null) return key;
      for (Source source : sources) {
        if ((key = source.fetch()) == null) continue;
        current = source;
        break;
      }
      return key;
    }
  }
}
