// Only a future that is done passes takeIf and ?:.
// expect: none
package kt.elvisdone

import androidx.annotation.UiThread
import java.util.concurrent.Future

@UiThread
fun show(title: Future<String>) {
    title.takeIf { it.isDone } ?: return
    println(title.get())
}
