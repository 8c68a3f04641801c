// The safe call shows that the future is done.
// expect: none
package kt.safecalldone

import androidx.annotation.UiThread
import java.util.concurrent.Future

@UiThread
fun show(title: Future<String>?) {
    if (title?.isDone == true) println(title.get())
}
