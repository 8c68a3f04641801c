// A view's onDraw reads the clock.
// expect: none
package callbacks.viewreadsclock;

import android.graphics.Canvas;
import android.widget.TextView;

public class ViewReadsClock extends TextView {
  @Override protected void onDraw(Canvas canvas) { System.nanoTime(); }
}
