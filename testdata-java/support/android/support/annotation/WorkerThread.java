package android.support.annotation;

public @interface WorkerThread {}
