// Outside code can make two peers point at each other.
// expect: deadlock
// known-miss: deadlock one link between objects of one class is taken for a chain
package limits.peerslinkedoutside;

public class PeersLinkedOutside {
  private PeersLinkedOutside peer;

  public void setPeer(PeersLinkedOutside peer) { this.peer = peer; }

  public synchronized void send() { peer.receive(); }

  private synchronized void receive() {}
}
