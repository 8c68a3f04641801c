// A finally block is a jsr subroutine, and takes a lock under its caller's.
// expect: deadlock
package jsr.lockinsubroutine;

public class LockInSubroutine {
  private final Object pool = new Object(), stats = new Object();
  private int size, uses;

  public void use(String text) {
    synchronized (pool) {
      try { size = Integer.parseInt(text); } finally { synchronized (stats) { uses++; } } // !
    }
  }

  public int load() { synchronized (stats) { synchronized (pool) { return size + uses; } } } // !
}
