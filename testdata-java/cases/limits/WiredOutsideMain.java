// A method links two private objects to each other, and calls one on each thread.
// expect: deadlock
// known-miss: deadlock the maker takes its own object for one that no other thread has
package limits.wiredoutsidemain;

public class WiredOutsideMain {
  private static class Owner {
    private final Part part;

    Owner(Part part) { this.part = part; }

    synchronized void update() { part.refresh(); }

    synchronized void changed() {}
  }

  private static class Part {
    private Owner owner;

    void attach(Owner owner) { this.owner = owner; }

    synchronized void refresh() {}

    synchronized void edit() { owner.changed(); }
  }

  public void run() {
    Part part = new Part();
    Owner owner = new Owner(part);
    part.attach(owner);
    new Thread(new Runnable() {
      @Override public void run() { part.edit(); }
    }).start();
    owner.update();
  }
}
