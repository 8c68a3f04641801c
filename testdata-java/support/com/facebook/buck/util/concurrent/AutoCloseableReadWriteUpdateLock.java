package com.facebook.buck.util.concurrent;

public class AutoCloseableReadWriteUpdateLock {
  public native AutoCloseable readLock();
  public native AutoCloseable updateLock();
  public native AutoCloseable writeLock();
}
