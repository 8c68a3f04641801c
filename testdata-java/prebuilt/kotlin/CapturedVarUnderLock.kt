// A lambda locks what a captured var holds.
// expect: deadlock
// known-miss: deadlock a captured var is a field of a class of the runtime
package kt.capturedvarunderlock

class Transfer {
    private val source = Any()
    private val target = Any()
    private var count = 0

    private fun underSource(task: () -> Unit) = synchronized(source) { task() }

    fun forth() {
        var second = source
        val task = { synchronized(second) { count += 1 } }
        second = target
        underSource(task)
    }

    fun back() = synchronized(target) { synchronized(source) { count-- } }
}
