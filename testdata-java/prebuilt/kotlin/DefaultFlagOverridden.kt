// The caller passes the flag that leads to the second lock.
// expect: deadlock
package kt.defaultflagoverridden

class Journal {
    private val buffer = Any()
    private val disk = Any()
    private var size = 0

    private fun write(count: Int = 1, flush: Boolean = false) {
        size += count
        if (flush) synchronized(disk) { size = 0 } // !
    }

    fun append() = synchronized(buffer) { write(flush = true) }

    fun flush() = write(0, true)

    fun roll() = synchronized(disk) { synchronized(buffer) { size-- } } // !
}
