// Kotlin's inlined synchronized, in one order.
// expect: none
package kt.synchronizedblocksordered

class Cart {
    private val items = Any()
    private val prices = Any()
    private var total = 0

    fun add() = synchronized(items) { synchronized(prices) { total++ } }

    fun reprice() {
        synchronized(items) {
            synchronized(prices) { total = 0 }
        }
    }
}
