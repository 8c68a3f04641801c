package com.google.common.base;

public final class Preconditions {
  public static native void checkArgument(boolean condition);
  public static native void checkState(boolean condition);
  public static native void checkState(boolean condition, Object message);
}
