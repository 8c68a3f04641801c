// A view's onDraw asks for a garbage collection, which StrictMode flags.
// expect: ui-io
package callbacks.viewcollectsgarbage;

import android.graphics.Canvas;
import android.widget.TextView;

public class ViewCollectsGarbage extends TextView {
  @Override protected void onDraw(Canvas canvas) { System.gc(); } // !
}
