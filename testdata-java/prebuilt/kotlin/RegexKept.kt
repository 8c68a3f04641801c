// The pattern is compiled once.
// expect: none
// flags: --enable ui-regex
package kt.regexkept

import androidx.annotation.UiThread

private val PIN = Regex("[0-9]+")

@UiThread
fun accepts(typed: String) = typed.matches(PIN)
