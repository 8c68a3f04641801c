package io.reactivex.rxjava3.core;

public interface SingleObserver<T> {
  void onSuccess(T value);
  void onError(Throwable error);
}
