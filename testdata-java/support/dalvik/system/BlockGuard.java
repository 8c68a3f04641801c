package dalvik.system;

public final class BlockGuard {
  public static native Policy getThreadPolicy();
  public interface Policy { void onReadFromDisk(); }
}
