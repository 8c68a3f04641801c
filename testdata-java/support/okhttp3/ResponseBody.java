package okhttp3;

public abstract class ResponseBody {
  public final native String string() throws java.io.IOException;
  public final native java.io.InputStream byteStream();
}
