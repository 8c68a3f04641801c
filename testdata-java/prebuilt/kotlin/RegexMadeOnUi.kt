// The pattern is compiled for each call.
// expect: ui-regex
// flags: --enable ui-regex
package kt.regexmadeonui

import androidx.annotation.UiThread

private val PIN = Regex("[0-9]+")

@UiThread
fun accepts(typed: String) = typed.matches("[0-9]+".toRegex())
