package com.facebook.infer.annotation;

public class Assertions {
  public static native void assertCondition(boolean condition);
}
