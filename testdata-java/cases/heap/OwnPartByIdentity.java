// Only the part that is the owner's own calls the owner.
// expect: deadlock
package heap.ownpartbyidentity;

public class OwnPartByIdentity {
  public static final class Part {
    private final OwnPartByIdentity owner;

    Part(OwnPartByIdentity owner) { this.owner = owner; }

    synchronized void touch() {}

    public synchronized void start() {
      if (this == owner.own) owner.prepare();
    }
  }

  public final Part own = new Part(this);

  public Part newPart() { return new Part(this); }

  public synchronized void prepare() { own.touch(); }
}
