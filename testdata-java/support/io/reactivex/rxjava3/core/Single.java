package io.reactivex.rxjava3.core;

public abstract class Single<T> {
  public final native T blockingGet();
  public final native Single<T> cache();
}
