// Any thread may make an object that is no component.
// expect: none
package threads.plainfieldinitialiser;

import java.io.File;

public class PlainFieldInitialiser {
  private final boolean wasCleared = new File("cache").delete();
}
