package android.net.wifi;

public class WifiInfo {}
