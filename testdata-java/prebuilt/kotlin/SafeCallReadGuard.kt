// An optional read lock lets both threads in.
// expect: deadlock
package kt.safecallreadguard

import java.util.concurrent.locks.ReentrantReadWriteLock
import kotlin.concurrent.read

class Cache(private val gate: ReentrantReadWriteLock?) {
    private val keys = Any()
    private val values = Any()
    private var size = 0

    fun put() = gate?.read { synchronized(keys) { synchronized(values) { size++ } } }

    fun evict() = gate?.read { synchronized(values) { synchronized(keys) { size-- } } }
}
