// An inner class of Java 1.1 reaches its outer object's private lock through an accessor.
// expect: deadlock
package jsr.oldinnerclass;

public class OldInnerClass {
  private final Object rows = new Object();
  private int n;

  public synchronized void clear() { synchronized (rows) { n = 0; } } // !

  public class Cursor {
    public void next() { synchronized (rows) { synchronized (OldInnerClass.this) { n++; } } } // !
  }
}
