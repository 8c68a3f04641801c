// The static synchronized methods of two classes call each other.
// expect: deadlock
package locks.staticmethods;

public class StaticMethods {
  public static final class Settings {
    private static int version;

    public static synchronized int version() { return version; }
    public static synchronized void reload() { version++; Log.write("reloaded"); } // !
  }

  public static final class Log {
    private static String last;

    public static synchronized void write(String line) { last = line; }
    public static synchronized void header() { last = "v" + Settings.version(); } // !
  }
}
