// A public helper that takes no lock is no guard.
// expect: deadlock
package kt.publicplainhelper

class Ledger {
    private val gate = Any()
    private val debits = Any()
    private val credits = Any()
    private var total = 0

    fun exclusively(task: () -> Unit) = task()

    fun debit() = exclusively { synchronized(debits) { synchronized(credits) { total-- } } } // !

    fun credit() = exclusively { synchronized(credits) { synchronized(debits) { total++ } } } // !
}
