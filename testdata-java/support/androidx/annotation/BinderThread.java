package androidx.annotation;

public @interface BinderThread {}
