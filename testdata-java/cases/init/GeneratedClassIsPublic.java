// Other packages can use the implementation before its interface. Both have one simple name.
// expect: class-init-deadlock
// says: `GeneratedClassIsPublic$Generated$Config`
package init.generatedclassispublic;

public class GeneratedClassIsPublic {
  public interface Config {
    Config DEFAULT = Generated.Config.of(); // !

    default int limit() { return 8; }
  }

  public static final class Generated {
    public static final class Config implements GeneratedClassIsPublic.Config {
      private static final Config INSTANCE = new Config();

      public static Config of() { return INSTANCE; }

      public static Config copyOf(GeneratedClassIsPublic.Config other) { return new Config(); }
    }
  }
}
