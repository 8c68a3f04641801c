// The part's own thread takes its locks against its owner's calls.
// expect: deadlock
// known-miss: deadlock the part has one name in its thread and another in its owner
package limits.factorymadepart;

public class FactoryMadePart {
  private static class Part {
    private final Object entries = new Object();
    private final Object file = new Object();

    Part() { new Thread(this::write).start(); }

    static Part create() { return new Part(); }

    void write() { synchronized (file) { synchronized (entries) {} } }

    void reload() { synchronized (entries) { synchronized (file) {} } }
  }

  private final Part part = Part.create();

  public void reload() { part.reload(); }
}
