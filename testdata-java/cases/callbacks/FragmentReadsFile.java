// An androidx fragment lists a folder.
// expect: ui-io
package callbacks.fragmentreadsfile;

import android.os.Bundle;
import android.view.View;
import androidx.fragment.app.Fragment;
import java.io.File;

public class FragmentReadsFile extends Fragment {
  File gallery;
  Object shown;

  @Override public void onViewCreated(View view, Bundle state) {
    shown = gallery.listFiles(); // !
  }
}
