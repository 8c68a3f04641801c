package javafx.application;

public final class Platform {
  public static native void runLater(Runnable task);
  public static native boolean isFxApplicationThread();
}
