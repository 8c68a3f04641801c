package android.net.wifi;

public class WifiManager {
  public native WifiInfo getConnectionInfo();
}
