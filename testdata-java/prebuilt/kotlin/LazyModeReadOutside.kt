// The lazy value is read before the lock is taken.
// expect: none
package kt.lazymodereadoutside

class Screen {
    private val layout = Any()
    private val fonts = Any()
    private var height = 0
    private val lineHeight by lazy(LazyThreadSafetyMode.NONE) { synchronized(fonts) { 12 } }

    fun measure() {
        val line = lineHeight
        synchronized(layout) { height = line }
    }

    fun scale() = synchronized(fonts) { synchronized(layout) { height *= 2 } }
}
