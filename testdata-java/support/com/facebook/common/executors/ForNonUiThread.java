package com.facebook.common.executors;

public @interface ForNonUiThread {}
