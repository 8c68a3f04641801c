// The class literal is the one that leads to the second lock.
// expect: deadlock
package kt.kclasspickslock

class Journal {
    private val buffer = Any()
    private val disk = Any()
    private var size = 0

    private fun write(type: kotlin.reflect.KClass<*>) {
        if (type == String::class) synchronized(disk) { size = 0 }
    }

    fun append() = synchronized(buffer) { write(String::class) } // !

    fun flush() = write(String::class)

    fun roll() = synchronized(disk) { synchronized(buffer) { size-- } } // !
}
