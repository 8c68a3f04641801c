// The flag passes takeIf, and so leads to the second lock.
// expect: deadlock
package kt.takeifpassesflag

class Journal {
    private val buffer = Any()
    private val disk = Any()
    private var size = 0

    private fun write(flush: Boolean) {
        takeIf { flush }?.let { synchronized(disk) { size = 0 } }
    }

    fun append() = synchronized(buffer) { write(true) } // !

    fun flush() = write(true)

    fun roll() = synchronized(disk) { synchronized(buffer) { size-- } } // !
}
