// The argument fails as?, so the block after ?. does not run.
// expect: none
package kt.safecastfails

class Journal {
    private val buffer = Any()
    private val disk = Any()
    private var size = 0

    private class Line
    private class Marker

    private fun write(entry: Any) {
        (entry as? Marker)?.let { synchronized(disk) { size = 0 } }
    }

    fun append() = synchronized(buffer) { write(Line()) }

    fun flush() = write(Marker())

    fun roll() = synchronized(disk) { synchronized(buffer) { size-- } }
}
