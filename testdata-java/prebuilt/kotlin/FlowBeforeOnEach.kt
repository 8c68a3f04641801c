// The builder before an `onEach` runs where the flow is collected.
// expect: ui-io
package kt.flowbeforeoneach

import java.io.File
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

internal interface Source { fun texts(): Flow<String> }

internal class Disk(private val file: File) : Source { override fun texts() = flow { emit(file.readText()) } }

internal class Moved(private val inner: Source) : Source { override fun texts() = inner.texts().flowOn(Dispatchers.IO) }

class Viewer(file: File) {
    private val source: Source = Disk(file)

    fun show() { source.texts().onEach { println(it) }.launchIn(MainScope()) }
}
