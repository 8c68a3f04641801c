package io.reactivex.rxjava3.schedulers;

public final class Schedulers {
  public static native io.reactivex.rxjava3.core.Scheduler io();
}
