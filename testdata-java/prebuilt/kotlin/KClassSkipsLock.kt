// The class literal is not the one that leads to the second lock.
// expect: none
package kt.kclassskipslock

class Journal {
    private val buffer = Any()
    private val disk = Any()
    private var size = 0

    private fun write(type: kotlin.reflect.KClass<*>) {
        if (type == String::class) synchronized(disk) { size = 0 }
    }

    fun append() = synchronized(buffer) { write(Regex::class) }

    fun flush() = write(String::class)

    fun roll() = synchronized(disk) { synchronized(buffer) { size-- } }
}
