// One of nine implementations calls back, and only outside code registers it.
// expect: deadlock
// known-miss: deadlock there are too many implementations to guess among
package limits.manylisteners;

public class ManyListeners {
  public interface Listener { void changed(); }

  private Listener listener;

  public void listen(Listener listener) { this.listener = listener; }

  public synchronized void set() { listener.changed(); }

  public synchronized void get() {}

  public static class Chart implements Listener {
    @Override public synchronized void changed() {}

    public synchronized void paint(ManyListeners model) { model.get(); }
  }

  public static class Idle1 implements Listener { @Override public void changed() {} }
  public static class Idle2 implements Listener { @Override public void changed() {} }
  public static class Idle3 implements Listener { @Override public void changed() {} }
  public static class Idle4 implements Listener { @Override public void changed() {} }
  public static class Idle5 implements Listener { @Override public void changed() {} }
  public static class Idle6 implements Listener { @Override public void changed() {} }
  public static class Idle7 implements Listener { @Override public void changed() {} }
  public static class Idle8 implements Listener { @Override public void changed() {} }
}
