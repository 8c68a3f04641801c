// The constant has moved to a holder class, which nothing extends.
// expect: none
package init.constantinholder;

public class ConstantInHolder {
  public abstract static class Level {
    private static final class Holder { static final Level DEFAULT = Verbose.INSTANCE; }
    public static Level standard() { return Holder.DEFAULT; }
  }

  public static final class Verbose extends Level {
    public static final Verbose INSTANCE = new Verbose();
  }
}
