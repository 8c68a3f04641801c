// A function of an internal class's companion is called without the guard.
// expect: deadlock
package kt.internalcompanionunguarded

internal class Table {
    companion object {
        private val keys = Any()
        private val values = Any()
        private var size = 0

        fun evict() = synchronized(values) { synchronized(keys) { size-- } } // !

        fun add() = synchronized(keys) { synchronized(values) { size++ } } // !
    }
}

private val gate = Any()

fun trim() = Table.evict()

fun put() = synchronized(gate) { Table.add() }
