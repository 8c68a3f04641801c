// The annotation says nothing of the later method that has the same order.
// expect: deadlock
package rules.suppressedononeoftwo;

import android.annotation.SuppressLint;

public class SuppressedOnOneOfTwo {
  private final Object a = new Object(), b = new Object();

  public void one() { synchronized (a) { synchronized (b) {} } }

  @SuppressLint("deadlock")
  public void two() { synchronized (b) { synchronized (a) {} } }

  public void three() { synchronized (b) { synchronized (a) {} } } // !
}
