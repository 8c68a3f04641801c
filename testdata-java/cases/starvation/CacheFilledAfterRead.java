// The disk is read before the cache takes its monitor.
// expect: none
package starvation.cachefilledafterread;

import android.app.Activity;
import java.io.File;
import android.util.LruCache;

public class CacheFilledAfterRead extends Activity {
  private final LruCache<String, Long> sizes = new LruCache<>(64);

  @Override protected void onResume() {
    sizes.get("photo");
    new Thread(this::load).start();
  }

  private void load() { sizes.put("photo", new File("photo").length()); }
}
