// One of many constants returns a socket that others use.
// expect: deadlock
package heap.enumfactoryshares;

public class EnumFactoryShares {
  public static final class Socket {
    private final EnumFactoryShares context;

    Socket(EnumFactoryShares context) { this.context = context; }

    public synchronized void bind() {}

    public synchronized void watch() { context.count(); }
  }

  private enum Kind {
    PAIR { Socket make(EnumFactoryShares context) { return new Socket(context); } },
    PUB { Socket make(EnumFactoryShares context) { return new Socket(context); } },
    SUB { Socket make(EnumFactoryShares context) { return new Socket(context); } },
    REQ { Socket make(EnumFactoryShares context) { return new Socket(context); } },
    REP { Socket make(EnumFactoryShares context) { return new Socket(context); } },
    DEALER { Socket make(EnumFactoryShares context) { return new Socket(context); } },
    ROUTER { Socket make(EnumFactoryShares context) { return new Socket(context); } },
    PULL { Socket make(EnumFactoryShares context) { return new Socket(context); } },
    PUSH { Socket make(EnumFactoryShares context) { return context.shared; } };

    abstract Socket make(EnumFactoryShares context);
  }

  public Socket shared;

  synchronized void count() {}

  public synchronized void probe(int kind) { Kind.values()[kind].make(this).bind(); }
}
