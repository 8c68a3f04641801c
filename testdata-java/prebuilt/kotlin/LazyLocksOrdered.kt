// Two locks that are made by lazy, in one order.
// expect: none
package kt.lazylocksordered

class Store {
    private val index by lazy { Any() }
    private val data by lazy { Any() }
    private var size = 0

    fun put() = synchronized(index) { synchronized(data) { size++ } }

    fun remove() = synchronized(index) { synchronized(data) { size-- } }
}
