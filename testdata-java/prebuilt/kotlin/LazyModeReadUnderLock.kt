// lazy with a mode has no lock, but runs its initialiser under the reader's.
// expect: deadlock
package kt.lazymodereadunderlock

class Screen {
    private val layout = Any()
    private val fonts = Any()
    private var height = 0
    private val lineHeight by lazy(LazyThreadSafetyMode.NONE) { synchronized(fonts) { 12 } } // !

    fun measure() {
        synchronized(layout) { height = lineHeight }
    }

    fun scale() = synchronized(fonts) { synchronized(layout) { height *= 2 } } // !
}
