// A lateinit property is its field, since the other branch throws.
// expect: deadlock
package kt.lateinitlocksswapped

class Session {
    private lateinit var reader: Any
    private lateinit var writer: Any
    private var count = 0

    fun open() {
        reader = Any()
        writer = Any()
    }

    fun read() = synchronized(reader) { synchronized(writer) { count++ } } // !

    fun write() = synchronized(writer) { synchronized(reader) { count-- } } // !
}
