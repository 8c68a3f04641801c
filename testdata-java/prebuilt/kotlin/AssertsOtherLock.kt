// The asserted lock is not the guard.
// expect: deadlock
package kt.assertsotherlock

class Cache {
    private val gate = Any()
    private val keys = Any()
    private val values = Any()
    private var size = 0

    fun evict() {
        assert(Thread.holdsLock(this))
        synchronized(values) { synchronized(keys) { size-- } } // !
    }

    fun put() = synchronized(gate) { synchronized(keys) { synchronized(values) { size++ } } } // !
}
