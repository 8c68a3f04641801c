// The same names on a class that is no activity mean nothing.
// expect: none
package callbacks.plainbaseclass;

import java.io.File;

public class PlainBaseClass {
  public abstract static class BaseScreen {
    protected File draft;
  }

  public static class Editor extends BaseScreen {
    protected void onStop() { draft.delete(); }
  }
}
