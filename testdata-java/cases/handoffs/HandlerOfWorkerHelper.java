// The handler's owner is made on another thread.
// expect: none
package handoffs.handlerofworkerhelper;

import android.app.Activity;
import android.os.Bundle;
import android.os.Handler;
import java.io.File;

public class HandlerOfWorkerHelper extends Activity {
  private Saver saver;

  @Override protected void onCreate(Bundle state) { new Thread(this::setUp).start(); }

  private void setUp() { saver = new Saver(); }

  public void save() { saver.save(); }

  private static final class Saver {
    private final Handler handler = new Handler();

    void save() { handler.post(() -> new File("draft").delete()); }
  }
}
