// An optional write lock guards both ways.
// expect: none
package kt.safecallwriteguard

import java.util.concurrent.locks.ReentrantReadWriteLock
import kotlin.concurrent.write

class Cache(private val gate: ReentrantReadWriteLock?) {
    private val keys = Any()
    private val values = Any()
    private var size = 0

    fun put() = gate?.write { synchronized(keys) { synchronized(values) { size++ } } }

    fun evict() = gate?.write { synchronized(values) { synchronized(keys) { size-- } } }
}
