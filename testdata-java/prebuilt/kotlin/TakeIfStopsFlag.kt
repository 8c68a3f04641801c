// The flag fails takeIf, so the block after ?. does not run.
// expect: none
package kt.takeifstopsflag

class Journal {
    private val buffer = Any()
    private val disk = Any()
    private var size = 0

    private fun write(flush: Boolean) {
        takeIf { flush }?.let { synchronized(disk) { size = 0 } }
    }

    fun append() = synchronized(buffer) { write(false) }

    fun flush() = write(true)

    fun roll() = synchronized(disk) { synchronized(buffer) { size-- } }
}
