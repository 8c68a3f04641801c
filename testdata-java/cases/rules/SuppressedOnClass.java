// @SuppressLint on a class covers its static methods too.
// expect: none
package rules.suppressedonclass;

import android.annotation.SuppressLint;

@SuppressLint({"NewApi", "deadlock"})
public class SuppressedOnClass {
  private static final Object FONTS = new Object(), GLYPHS = new Object();

  public static void load() { synchronized (FONTS) { synchronized (GLYPHS) { Thread.yield(); } } }
  public static void evict() { synchronized (GLYPHS) { synchronized (FONTS) { Thread.yield(); } } }
}
