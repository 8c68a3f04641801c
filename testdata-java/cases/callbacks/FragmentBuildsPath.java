// A fragment only builds a path.
// expect: none
package callbacks.fragmentbuildspath;

import android.os.Bundle;
import android.view.View;
import androidx.fragment.app.Fragment;
import java.io.File;

public class FragmentBuildsPath extends Fragment {
  File gallery;
  Object shown;

  @Override public void onViewCreated(View view, Bundle state) {
    shown = new File(gallery.getParentFile(), "thumbs").getPath();
  }
}
