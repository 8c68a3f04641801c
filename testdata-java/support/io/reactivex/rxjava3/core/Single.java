package io.reactivex.rxjava3.core;

import io.reactivex.rxjava3.functions.Consumer;
import io.reactivex.rxjava3.functions.Function;

public abstract class Single<T> {
  public static native <T> Single<T> just(T value);
  public final native T blockingGet();
  public final native Single<T> cache();
  public final native Single<T> observeOn(Scheduler scheduler);
  public final native Single<T> subscribeOn(Scheduler scheduler);
  public final native Single<T> delay(long time, java.util.concurrent.TimeUnit unit);
  public final native <R> Single<R> map(Function<? super T, ? extends R> mapper);
  public final native Object subscribe(Consumer<? super T> onSuccess);
  public final native Object subscribe(Consumer<? super T> onSuccess, Consumer<? super Throwable> onError);
  public final native void subscribe(SingleObserver<? super T> observer);
}
