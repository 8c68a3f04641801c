package com.fasterxml.jackson.databind;

public class ObjectMapper {
  public native String writeValueAsString(Object value);
}
