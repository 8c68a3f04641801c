// The URL of a class path resource leads to the disk.
// expect: ui-io
// says: uses the disk
package blocking.readsresourceurl;

import android.app.Activity;
import java.io.IOException;

public class ReadsResourceUrl extends Activity {
  @Override protected void onResume() {
    try {
      getClass().getClassLoader().getResources("banner.txt").nextElement().openConnection().getInputStream(); // !
    } catch (IOException e) {
      return;
    }
  }
}
