// The timeout is a default argument of a minute.
// expect: ui-blocking
package kt.defaulttimeoutlong

import androidx.annotation.UiThread
import java.util.concurrent.Future
import java.util.concurrent.TimeUnit

private fun Future<String>.within(millis: Long = 60_000): String = get(millis, TimeUnit.MILLISECONDS) // !

@UiThread
fun show(title: Future<String>) = println(title.within())
