// A constant argument rules a branch out, whichever side of the test it is on.
// expect: none
package dispatch.constantfirstintest;

import androidx.annotation.UiThread;
import java.io.File;

public class ConstantFirstInTest {
  @UiThread
  public void resume(File saved) { load(saved, null, 0); }

  private void load(File saved, Object reason, int mode) {
    if (null != reason) saved.delete();
    if (1 == mode) saved.delete();
  }
}
