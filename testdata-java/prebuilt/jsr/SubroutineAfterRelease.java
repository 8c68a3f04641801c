// The subroutine runs after the monitor is released.
// expect: none
package jsr.subroutineafterrelease;

public class SubroutineAfterRelease {
  private final Object pool = new Object(), stats = new Object();
  private int size, uses;

  public void use(String text) {
    try {
      synchronized (pool) { size = Integer.parseInt(text); }
    } finally { synchronized (stats) { uses++; } }
  }

  public int load() { synchronized (stats) { synchronized (pool) { return size + uses; } } }
}
