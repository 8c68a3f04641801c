// Two lateinit locks in one order.
// expect: none
package kt.lateinitlocksordered

class Session {
    private lateinit var reader: Any
    private lateinit var writer: Any
    private var count = 0

    fun open() {
        reader = Any()
        writer = Any()
    }

    fun read() = synchronized(reader) { synchronized(writer) { count++ } }

    fun write() = synchronized(reader) { synchronized(writer) { count-- } }
}
