// The exception leaves the block, and so the lock, before the handler takes the other.
// expect: none
package kt.catchaftersynchronized

class CatchAfterSynchronized {
    private val account = Any()
    private val audit = Any()
    private var balance = 0

    fun deposit(text: String) {
        try {
            synchronized(account) { balance += text.toInt() }
        } catch (e: NumberFormatException) {
            synchronized(audit) { println(e) }
        }
    }

    fun report() = synchronized(audit) { synchronized(account) { balance } }
}
