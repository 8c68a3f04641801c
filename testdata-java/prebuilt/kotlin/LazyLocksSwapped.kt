// Two locks that are made by lazy, in both orders.
// expect: deadlock
// says: `Store.index`
package kt.lazylocksswapped

class Store {
    private val index by lazy { Any() }
    private val data by lazy { Any() }
    private var size = 0

    fun put() = synchronized(index) { synchronized(data) { size++ } } // !

    fun remove() = synchronized(data) { synchronized(index) { size-- } } // !
}
