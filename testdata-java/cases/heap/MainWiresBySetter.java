// `main` links two private objects to each other, and calls one on each thread.
// expect: deadlock
package heap.mainwiresbysetter;

public class MainWiresBySetter {
  private static class Owner {
    private final Part part;

    Owner(Part part) { this.part = part; }

    synchronized void update() { part.refresh(); } // !

    synchronized void changed() {}
  }

  private static class Part {
    private Owner owner;

    void attach(Owner owner) { this.owner = owner; }

    synchronized void refresh() {}

    synchronized void edit() { owner.changed(); } // !
  }

  public static void main(String[] arguments) {
    Part part = new Part();
    Owner owner = new Owner(part);
    part.attach(owner);
    new Thread(new Runnable() {
      @Override public void run() { part.edit(); }
    }).start();
    owner.update();
  }
}
