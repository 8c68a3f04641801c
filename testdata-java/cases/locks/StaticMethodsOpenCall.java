// One class calls the other only after it has left its own class lock.
// expect: none
package locks.staticmethodsopencall;

public class StaticMethodsOpenCall {
  public static final class Settings {
    private static int version;

    public static synchronized int version() { return version; }

    public static void reload() {
      synchronized (Settings.class) { version++; }
      Log.write("reloaded");
    }
  }

  public static final class Log {
    private static String last;

    public static synchronized void write(String line) { last = line; }
    public static synchronized void header() { last = "v" + Settings.version(); }
  }
}
