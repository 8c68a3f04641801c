// The thread starts only after main has released both locks.
// expect: none
// known-false-alarm: deadlock thread() is taken to start its thread
package kt.threadstartedlater

import kotlin.concurrent.thread

private val input = Any()
private val output = Any()
private var count = 0

fun main() {
    val worker = thread(start = false) { synchronized(input) { synchronized(output) { count++ } } }
    synchronized(output) { synchronized(input) { count-- } }
    worker.start()
}
