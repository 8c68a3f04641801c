// The platform's and the support library's fragments have main-thread callbacks too.
// expect: ui-io
// expect: ui-io
package callbacks.olderfragments;

import java.io.File;

public class OlderFragments {
  public static class Platform extends android.app.Fragment {
    File cache;

    @Override public void onStart() { cache.mkdir(); } // !
  }

  public static class Support extends android.support.v4.app.Fragment {
    File cache;

    @Override public void onResume() { cache.setLastModified(0); } // !
  }
}
