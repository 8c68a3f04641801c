// The handler is inside the block, so it takes the other lock with the first held.
// expect: deadlock
package kt.catchinsidesynchronized

class CatchInsideSynchronized {
    private val account = Any()
    private val audit = Any()
    private var balance = 0

    fun deposit(text: String) {
        synchronized(account) { // !
            try {
                balance += text.toInt()
            } catch (e: NumberFormatException) {
                synchronized(audit) { println(e) } // !
            }
        }
    }

    fun report() = synchronized(audit) { synchronized(account) { balance } } // !
}
