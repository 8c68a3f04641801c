// A flow's builder runs where it is collected.
// expect: ui-io
package kt.coldflowonmain

import java.io.File
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

class Viewer(private val file: File) {
    private val scope = MainScope()
    private var shown = 0

    private fun texts() = flow { emit(file.readText()) }

    fun show() { scope.launch { texts().map { it.length }.distinctUntilChanged().collect { shown = it } } }
}
