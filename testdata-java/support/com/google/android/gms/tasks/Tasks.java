package com.google.android.gms.tasks;

public final class Tasks {
  public static native <T> T await(Task<T> task) throws java.util.concurrent.ExecutionException, InterruptedException;
  public static native <T> T await(Task<T> task, long timeout, java.util.concurrent.TimeUnit unit) throws Exception;
}
