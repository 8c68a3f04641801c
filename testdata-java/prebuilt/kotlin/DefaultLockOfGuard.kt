// Each guard gets a lock of its own as a default argument.
// expect: deadlock
// says: input.lock
package kt.defaultlockofguard

import java.util.concurrent.locks.ReentrantLock
import kotlin.concurrent.withLock

class Guard(val lock: ReentrantLock = ReentrantLock())

class Pipe {
    private val input = Guard()
    private val output = Guard()
    private var count = 0

    fun copy() = input.lock.withLock { output.lock.withLock { count++ } }

    fun echo() = output.lock.withLock { input.lock.withLock { count++ } }
}
