// A public helper runs both tasks under one lock, after a null check of the task.
// expect: none
package kt.publicguardhelper

class Ledger {
    private val gate = Any()
    private val debits = Any()
    private val credits = Any()
    private var total = 0

    fun exclusively(task: () -> Unit) = synchronized(gate) { task() }

    fun debit() = exclusively { synchronized(debits) { synchronized(credits) { total-- } } }

    fun credit() = exclusively { synchronized(credits) { synchronized(debits) { total++ } } }
}
