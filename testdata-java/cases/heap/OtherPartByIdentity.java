// Only a part that is not the owner's own calls the owner.
// expect: none
package heap.otherpartbyidentity;

public class OtherPartByIdentity {
  public static final class Part {
    private final OtherPartByIdentity owner;

    Part(OtherPartByIdentity owner) { this.owner = owner; }

    synchronized void touch() {}

    public synchronized void start() {
      if (this != owner.own) owner.prepare();
    }
  }

  public final Part own = new Part(this);

  public Part newPart() { return new Part(this); }

  public synchronized void prepare() { own.touch(); }
}
