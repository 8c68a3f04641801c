package android.support.annotation;

public @interface UiThread {}
