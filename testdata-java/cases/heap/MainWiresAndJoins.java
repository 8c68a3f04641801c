// `main` links two private objects to each other, but calls its own only after the join.
// expect: none
package heap.mainwiresandjoins;

public class MainWiresAndJoins {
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

  public static void main(String[] arguments) throws InterruptedException {
    Part part = new Part();
    Owner owner = new Owner(part);
    part.attach(owner);
    Thread editor = new Thread(() -> part.edit());
    editor.start();
    editor.join();
    owner.update();
  }
}
