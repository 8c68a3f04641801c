// The function value is called after the lock is released.
// expect: none
package kt.functionargumentcalledafter

class Store {
    private val observers = Any()
    private var state = 0

    private fun update(after: () -> Unit) {
        synchronized(this) { state++ }
        after()
    }

    fun dispatch() = update { synchronized(observers) { Thread.yield() } }

    fun subscribe() = synchronized(observers) { synchronized(this) { state } }
}
