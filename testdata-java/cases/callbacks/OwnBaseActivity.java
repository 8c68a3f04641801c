// The callback is two classes below the framework's.
// expect: ui-io
package callbacks.ownbaseactivity;

import androidx.appcompat.app.AppCompatActivity;
import java.io.File;

public class OwnBaseActivity {
  public abstract static class BaseScreen extends AppCompatActivity {
    protected File draft;
  }

  public static class Editor extends BaseScreen {
    @Override protected void onStop() { draft.delete(); } // !
  }
}
