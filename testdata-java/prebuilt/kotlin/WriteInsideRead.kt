// Kotlin's write gives up the read locks first, which is neither an upgrade nor a leak.
// expect: none
package kt.writeinsideread

import java.util.concurrent.locks.ReentrantReadWriteLock
import kotlin.concurrent.read
import kotlin.concurrent.write

class Table {
    private val lock = ReentrantReadWriteLock()
    private var rows = 0

    fun count() = lock.read { if (rows == 0) lock.write { ++rows } else rows }
}
