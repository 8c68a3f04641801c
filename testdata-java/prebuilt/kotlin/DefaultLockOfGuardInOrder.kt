// Each guard gets a lock of its own as a default argument, and the order is kept.
// expect: none
package kt.defaultlockofguardinorder

import java.util.concurrent.locks.ReentrantLock
import kotlin.concurrent.withLock

class Guard(val lock: ReentrantLock = ReentrantLock())

class Pipe {
    private val input = Guard()
    private val output = Guard()
    private var count = 0

    fun copy() = input.lock.withLock { output.lock.withLock { count++ } }

    fun echo() = input.lock.withLock { output.lock.withLock { count++ } }
}
