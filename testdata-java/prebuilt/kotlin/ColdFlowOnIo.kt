// `flowOn` moves the builder to a pool.
// expect: none
package kt.coldflowonio

import java.io.File
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

class Viewer(private val file: File) {
    private val scope = MainScope()
    private var shown = 0

    private fun texts() = flow { emit(file.readText()) }.flowOn(Dispatchers.IO)

    fun show() { scope.launch { texts().map { it.length }.distinctUntilChanged().collect { shown = it } } }
}
