// The constant leads to the branch that takes the second lock.
// expect: deadlock
package kt.whencasetaken

class WhenCaseTaken {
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
        write(Mode.FLUSHED)
    }

    fun flush() = write(Mode.FLUSHED)

    fun roll() = synchronized(disk) { synchronized(buffer) { size-- } }
}
