// The flow that `flatMapConcat` is given reads a file on the UI thread.
// expect: ui-io
// known-miss: ui-io a flow that a function returns is not followed
package kt.innerflowonmain

import java.io.File
import kotlinx.coroutines.MainScope
import kotlinx.coroutines.flow.collect
import kotlinx.coroutines.flow.flatMapConcat
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.launch

class Notes {
    private val scope = MainScope()

    fun show() = scope.launch {
        flowOf("a", "b").flatMapConcat { name -> flow { emit(File(name).length()) } }.collect()
    }
}
