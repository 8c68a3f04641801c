package okhttp3;

public final class Response {
  public native ResponseBody body();
  public native ResponseBody peekBody(long count) throws java.io.IOException;
}
