package com.facebook.litho.annotations;

public @interface OnMount {}
