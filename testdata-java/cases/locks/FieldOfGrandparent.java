// Two subclasses name one inherited field through different owners.
// expect: deadlock
package locks.fieldofgrandparent;

public class FieldOfGrandparent {
  public static class Device {
    protected final Object bus = new Object();
    protected int state;
  }

  public static class Disk extends Device {
    public synchronized void spin() { synchronized (bus) { state++; } } // !
  }

  public static class RaidDisk extends Disk {
    public void mirror() {
      synchronized (bus) { synchronized (this) { state--; } } // !
    }
  }
}
