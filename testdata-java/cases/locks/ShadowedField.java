// A subclass's field hides the inherited one, and is another lock.
// expect: none
package locks.shadowedfield;

public class ShadowedField {
  public static class Device {
    protected final Object bus = new Object();
    protected int state;
  }

  public static class Disk extends Device {
    public synchronized void spin() { synchronized (bus) { state++; } }
  }

  public static class RaidDisk extends Disk {
    private final Object bus = new Object();

    public void mirror() {
      synchronized (bus) { synchronized (this) { state--; } }
    }
  }
}
