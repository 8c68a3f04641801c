// The call goes through the $default method, which computes an argument under the caller's lock.
// expect: deadlock
package kt.defaultargument

class Logger {
    private val clock = Any()
    private var ticks = 0L
    private var last = ""

    private fun now() = synchronized(clock) { ticks } // !

    private fun write(line: String, at: Long = now()) { last = "$at $line" }

    @Synchronized
    fun info(line: String) = write(line) // !

    fun tick() = synchronized(clock) { synchronized(this) { ticks++ } } // !
}
