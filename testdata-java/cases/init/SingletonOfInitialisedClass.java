// A thread gets the cache only from the class that it then uses.
// expect: none
package init.singletonofinitialisedclass;

public class SingletonOfInitialisedClass {
  public static final class Cache {
    private String last;
    private Cache() {}
    public synchronized void put(String key) { last = tidy(key); }
  }

  public static final Cache CACHE = new Cache();

  static { CACHE.put("first"); }

  static String tidy(String key) { return key.trim(); }
}
