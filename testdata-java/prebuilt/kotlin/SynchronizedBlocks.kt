// Kotlin's inlined synchronized, in both orders.
// expect: deadlock
package kt.synchronizedblocks

class Cart {
    private val items = Any()
    private val prices = Any()
    private var total = 0

    fun add() = synchronized(items) { synchronized(prices) { total++ } } // !

    fun reprice() {
        synchronized(prices) { // !
            synchronized(items) { total = 0 } // !
        }
    }
}
