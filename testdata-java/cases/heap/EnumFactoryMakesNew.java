// Each of many constants makes a new socket, which no other thread has.
// expect: none
package heap.enumfactorymakesnew;

public class EnumFactoryMakesNew {
  public static final class Socket {
    private final EnumFactoryMakesNew context;

    Socket(EnumFactoryMakesNew context) { this.context = context; }

    public synchronized void bind() {}

    public synchronized void watch() { context.count(); }
  }

  private enum Kind {
    PAIR { Socket make(EnumFactoryMakesNew context) { return new Socket(context); } },
    PUB { Socket make(EnumFactoryMakesNew context) { return new Socket(context); } },
    SUB { Socket make(EnumFactoryMakesNew context) { return new Socket(context); } },
    REQ { Socket make(EnumFactoryMakesNew context) { return new Socket(context); } },
    REP { Socket make(EnumFactoryMakesNew context) { return new Socket(context); } },
    DEALER { Socket make(EnumFactoryMakesNew context) { return new Socket(context); } },
    ROUTER { Socket make(EnumFactoryMakesNew context) { return new Socket(context); } },
    PULL { Socket make(EnumFactoryMakesNew context) { return new Socket(context); } },
    PUSH { Socket make(EnumFactoryMakesNew context) { return new Socket(context); } };

    abstract Socket make(EnumFactoryMakesNew context);
  }

  public Socket shared;

  synchronized void count() {}

  public synchronized void probe(int kind) { Kind.values()[kind].make(this).bind(); }
}
