// Under the first lock, the constant leads to a branch that takes none.
// expect: none
package kt.whencasenottaken

class WhenCaseNotTaken {
    private enum class Mode { BUFFERED, FLUSHED }

    private val buffer = Any()
    private val disk = Any()
    private var size = 0

    private fun write(mode: Mode) {
        when (mode) {
            Mode.FLUSHED -> synchronized(disk) { size = 0 }
            Mode.BUFFERED -> size++
        }
    }

    fun append() = synchronized(buffer) {
        write(Mode.BUFFERED)
    }

    fun flush() = write(Mode.FLUSHED)

    fun roll() = synchronized(disk) { synchronized(buffer) { size-- } }
}
