// The safe call shows that the future is not done.
// expect: ui-blocking
package kt.safecallnotdone

import androidx.annotation.UiThread
import java.util.concurrent.Future

@UiThread
fun show(title: Future<String>?) {
    if (title?.isDone == false) println(title.get()) // !
}
