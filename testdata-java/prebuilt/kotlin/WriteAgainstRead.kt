// write and read against a monitor.
// expect: deadlock
package kt.writeagainstread

import java.util.concurrent.locks.ReentrantReadWriteLock
import kotlin.concurrent.read
import kotlin.concurrent.write

class Table {
    private val lock = ReentrantReadWriteLock()
    private var rows = 0

    @Synchronized
    fun insert() = lock.write { rows++ } // !

    fun count() = lock.read { synchronized(this) { rows } } // !
}
