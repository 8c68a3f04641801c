// An assertion says that the caller holds the guard.
// expect: none
package kt.assertslockheld

class Cache {
    private val gate = Any()
    private val keys = Any()
    private val values = Any()
    private var size = 0

    fun evict() {
        assert(Thread.holdsLock(gate))
        synchronized(values) { synchronized(keys) { size-- } }
    }

    fun put() = synchronized(gate) { synchronized(keys) { synchronized(values) { size++ } } }
}
