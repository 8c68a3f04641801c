// A property reference runs the property's getter under a lock.
// expect: deadlock
// known-miss: deadlock the runtime leads from invoke to the getter
package kt.propertyreferenceunderlock

class Gauge {
    private val sensor = Any()
    private val dial = Any()
    private var raw = 0
    val level: Int get() = synchronized(sensor) { raw }

    private fun show(read: () -> Int) = synchronized(dial) { println(read()) }

    fun refresh() = show(this::level)

    fun reset() = synchronized(sensor) { synchronized(dial) { raw = 0 } }
}
