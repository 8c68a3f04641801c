// Only the interface uses its implementation: no other package can call the method that nothing here calls.
// expect: none
package init.generatedclassishidden;

public class GeneratedClassIsHidden {
  public interface Config {
    Config DEFAULT = Generated.Config.of();

    default int limit() { return 8; }
  }

  static final class Generated {
    static final class Config implements GeneratedClassIsHidden.Config {
      private static final Config INSTANCE = new Config();

      public static Config of() { return INSTANCE; }

      public static Config copyOf(GeneratedClassIsHidden.Config other) { return new Config(); }
    }
  }
}
