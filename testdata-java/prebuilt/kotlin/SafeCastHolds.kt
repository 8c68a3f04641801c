// The argument passes as?, and so leads to the second lock.
// expect: deadlock
package kt.safecastholds

class Journal {
    private val buffer = Any()
    private val disk = Any()
    private var size = 0

    private class Line
    private class Marker

    private fun write(entry: Any) {
        (entry as? Marker)?.let { synchronized(disk) { size = 0 } }
    }

    fun append() = synchronized(buffer) { write(Marker()) } // !

    fun flush() = write(Marker())

    fun roll() = synchronized(disk) { synchronized(buffer) { size-- } } // !
}
