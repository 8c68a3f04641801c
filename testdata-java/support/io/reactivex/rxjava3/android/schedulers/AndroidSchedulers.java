package io.reactivex.rxjava3.android.schedulers;

public final class AndroidSchedulers {
  public static native io.reactivex.rxjava3.core.Scheduler mainThread();
}
