// The caller gives the argument whose default would take a lock.
// expect: none
package kt.defaultargumentgiven

class Logger {
    private val clock = Any()
    private var ticks = 0L
    private var last = ""

    private fun now() = synchronized(clock) { ticks }

    private fun write(line: String = "", at: Long = now()) { last = "$at $line" }

    @Synchronized
    fun mark() = write(at = 0)

    fun info(line: String) = write(line)

    fun tick() = synchronized(clock) { synchronized(this) { ticks++ } }
}
