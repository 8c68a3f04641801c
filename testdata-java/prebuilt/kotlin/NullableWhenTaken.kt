// The constant is the one case of a when on a nullable enum.
// expect: deadlock
package kt.nullablewhentaken

class Journal {
    private val buffer = Any()
    private val disk = Any()
    private var size = 0

    private enum class Mode { BUFFERED, FLUSHED }

    private fun write(mode: Mode?) {
        when (mode) {
            Mode.FLUSHED -> synchronized(disk) { size = 0 }
            else -> size++
        }
    }

    fun append() = synchronized(buffer) { write(Mode.FLUSHED) } // !

    fun flush() = write(Mode.FLUSHED)

    fun roll() = synchronized(disk) { synchronized(buffer) { size-- } } // !
}
