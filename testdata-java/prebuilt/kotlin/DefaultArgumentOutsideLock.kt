// The $default method is called with no lock held.
// expect: none
package kt.defaultargumentoutsidelock

class Logger {
    private val clock = Any()
    private var ticks = 0L
    private var last = ""

    private fun now() = synchronized(clock) { ticks }

    private fun write(line: String, at: Long = now()) { last = "$at $line" }

    fun info(line: String) = write(line)

    fun tick() = synchronized(clock) { synchronized(this) { ticks++ } }
}
