// Two locks travel in a Pair.
// expect: deadlock
// known-miss: deadlock the parts of a Pair are not known
package kt.pairswapped

class Transfer {
    private val source = Any()
    private val target = Any()
    private var count = 0

    private fun move(ends: Pair<Any, Any>) {
        val (from, to) = ends
        synchronized(from) { synchronized(to) { count++ } }
    }

    fun forth() = move(source to target)

    fun back() = move(target to source)
}
