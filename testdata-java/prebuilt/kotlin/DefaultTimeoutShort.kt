// The timeout is a default argument of a few milliseconds.
// expect: none
package kt.defaulttimeoutshort

import androidx.annotation.UiThread
import java.util.concurrent.Future
import java.util.concurrent.TimeUnit

private fun Future<String>.within(millis: Long = 5): String = get(millis, TimeUnit.MILLISECONDS)

@UiThread
fun show(title: Future<String>) = println(title.within())
