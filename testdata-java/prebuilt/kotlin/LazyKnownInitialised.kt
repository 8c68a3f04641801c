// `close` reads the value only once it is there.
// expect: none
// known-false-alarm: deadlock each read may run the initialiser
package kt.lazyknowninitialised

class Store {
    private val rows = lazy { synchronized(this) { ArrayList<String>() } }

    fun add(row: String) = rows.value.add(row)

    @Synchronized
    fun close() {
        if (rows.isInitialized()) rows.value.clear()
    }
}
