package com.example.platform;

public final class ThreadUtils {
  public static native void assertMainThread();
  public static native void assertOnBackgroundThread();
  public static native void assertHoldsLock(Object lock);
  public static native boolean isMainThread();
  public static native void runOnUiThread(Runnable task);
  public static native void scheduleGuaranteedDelayed(Runnable task, long delayMillis);
  public static native java.util.concurrent.Executor getBackgroundExecutor();
  public static native java.util.concurrent.ExecutorService getUiThreadExecutorService();
}
