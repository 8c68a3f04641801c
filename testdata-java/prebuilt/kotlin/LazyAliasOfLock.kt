// Both names are one lock.
// expect: none
// known-false-alarm: deadlock a lazy value counts as an object of its own
package kt.lazyaliasoflock

class Store {
    private val lock = Any()
    private val sameLock by lazy { lock }
    private var size = 0

    fun put() = synchronized(lock) { synchronized(sameLock) { size++ } }

    fun evict() = synchronized(sameLock) { synchronized(lock) { size-- } }
}
