package com.google.common.util.concurrent;

public abstract class SettableFuture<V> implements ListenableFuture<V> {
  public static native <V> SettableFuture<V> create();
  public native boolean set(V value);
}
