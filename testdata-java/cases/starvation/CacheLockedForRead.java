// The worker holds the cache's own monitor while it reads the disk.
// expect: ui-starvation
package starvation.cachelockedforread;

import android.app.Activity;
import java.io.File;
import android.util.LruCache;

public class CacheLockedForRead extends Activity {
  private final LruCache<String, Long> sizes = new LruCache<>(64);

  @Override protected void onResume() {
    sizes.get("photo"); // !
    new Thread(this::load).start();
  }

  private void load() { synchronized (sizes) { sizes.put("photo", new File("photo").length()); } }
}
