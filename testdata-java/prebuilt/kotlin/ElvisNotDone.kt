// Nothing asks whether the future that passes ?: is done.
// expect: ui-blocking
package kt.elvisnotdone

import androidx.annotation.UiThread
import java.util.concurrent.Future

@UiThread
fun show(title: Future<String>) {
    title.takeIf { !it.isCancelled } ?: return
    println(title.get()) // !
}
